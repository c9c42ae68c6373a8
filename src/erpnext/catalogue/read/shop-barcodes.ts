import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys } from "../../../helpers/lists"
import { erpnextOf } from "../../resolve"
import { BARCODE_FIELDS } from "../plan/item-details"
import type { Applied, BarcodeHolder, Task } from "../plan/types"

/** The variants that have one of the tasks' barcodes, by field and code, as in "ean 4006381333931". */
export async function readBarcodeHolders(container: MedusaContainer, tasks: Task[]): Promise<Map<string, BarcodeHolder>> {
  const all = tasks.flatMap(({ wanted }) => wanted.variants.map((variant) => variant.details))
  const conditions = BARCODE_FIELDS.flatMap((field) => {
    const codes = distinct(all.map((details) => details[field]))
    return codes.length ? [{ [field]: codes }] : []
  })
  const variants = await forKeys(conditions, ($or) =>
    container
      .resolve(Modules.PRODUCT)
      .listProductVariants({ $or }, { select: ["id", "sku", "title", "product_id", ...BARCODE_FIELDS] }),
  )
  const links = await forKeys(distinct(variants.map((variant) => variant.product_id)), (product_id) =>
    erpnextOf(container).listErpnextItemLinks({ product_id, is_main: true }, { select: ["applied"] }),
  )
  const synced = new Map(links.flatMap(({ applied }) => Object.entries((applied as Applied | null)?.details ?? {})))
  return new Map(
    variants.flatMap((variant) =>
      BARCODE_FIELDS.filter((field) => variant[field]).map((field): [string, BarcodeHolder] => [
        `${field} ${variant[field]}`,
        { id: variant.id, name: variant.sku ?? variant.title, isSynced: synced.get(variant.id)?.[field] === variant[field] },
      ]),
    ),
  )
}
