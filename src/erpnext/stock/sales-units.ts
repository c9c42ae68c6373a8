import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { distinct, forKeys, indexBy } from "../../helpers/lists"
import { erpnextOf } from "../resolve"

/** What a quantity of 1 in Medusa is in ERPNext, if not the stock unit: a "Box" of `size` stock units. */
export type SalesUnit = { uom: string; size: number }

/** The variant's unit at that time, or now. Null for the stock unit. */
export type UnitOf = (variantId: string | null | undefined, time?: Date | string) => SalesUnit | null

export const sizeOf = (unit: SalesUnit | null | undefined): number => unit?.size ?? 1

export async function readUnits(container: MedusaContainer, variantIds: (string | null | undefined)[]): Promise<UnitOf> {
  const rows = await forKeys(distinct(variantIds), (variant_id) =>
    erpnextOf(container).listErpnextSalesUnits({ variant_id }, { order: { created_at: "ASC" } }),
  )
  const historyOf = Map.groupBy(rows, (row): unknown => row.variant_id)
  return (variantId, time) => {
    const row = historyOf.get(variantId)?.findLast(({ created_at }) => !time || created_at <= new Date(time))
    return row?.uom ? { uom: row.uom, size: Number(row.size) } : null
  }
}

/** By id: the unit that each order line was sold in, whatever its variant's is now. */
export async function unitsOfLines(container: MedusaContainer, lineIds: string[]): Promise<Map<unknown, SalesUnit | null>> {
  const lines = await forKeys(lineIds, (id) =>
    container.resolve(Modules.ORDER).listOrderLineItems({ id }, { select: ["id", "variant_id", "created_at"] }),
  )
  const unitOf = await readUnits(
    container,
    lines.map((line) => line.variant_id),
  )
  return new Map(lines.map(({ id, variant_id, created_at }) => [id, unitOf(variant_id, created_at)]))
}

/** By SKU: the stock units in one of the variant's. */
export async function sizesOfSkus(container: MedusaContainer, skus: string[]): Promise<Map<string | null, number>> {
  const variants = await forKeys(skus, (sku) =>
    container.resolve(Modules.PRODUCT).listProductVariants({ sku }, { select: ["id", "sku"] }),
  )
  const unitOf = await readUnits(container, [...indexBy(variants, ({ id }) => id).keys()])
  return new Map(variants.map(({ id, sku }) => [sku, sizeOf(unitOf(id))]))
}

export type AddedLine = { variant_id?: string | null; title?: string | null; created_at?: Date | string }

/** A line keeps its price and quantity, so 3 pieces in a cart must not become 3 boxes. */
export async function requireCurrentUnits(container: MedusaContainer, lines: AddedLine[]): Promise<void> {
  const unitOf = await readUnits(
    container,
    lines.map((line) => line.variant_id),
  )
  const outdated = lines.find(
    ({ variant_id, created_at }) => sizeOf(unitOf(variant_id, created_at)) !== sizeOf(unitOf(variant_id)),
  )
  if (!outdated) return
  throw new MedusaError(
    MedusaError.Types.NOT_ALLOWED,
    `“${outdated.title}” is now sold in another unit. Remove it from your cart, and add it again.`,
  )
}
