import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import { readSource } from "../../catalogue/source/read-source"
import { hasWebshop } from "../../client/webshop"
import { clientOf, erpnextOf } from "../../resolve"
import type { ChoiceSource } from "./source"

export const productSources: ChoiceSource = async (container) => [
  ...((await hasWebshop(await clientOf(container))) ? [{ value: "website_items", label: "Website Items", obvious: true }] : []),
  { value: "items", label: "Items" },
]

/** A shop that has products may not switch to a source that has none. */
export async function checkSwitch(container: MedusaContainer, settings: ErpnextSettings): Promise<void> {
  const [link] = await erpnextOf(container).listErpnextItemLinks({ is_main: true }, { select: ["id"], take: 1 })
  if (!link) return
  const source = await readSource({ container, settings, client: await clientOf(container) })
  if ((await source.readNames({ after: null, limit: 1 })).length) return
  const advice =
    source.doctype === "Item"
      ? "Choose item groups, or first tick “Sell online” on Items in ERPNext. Set-up adds that box."
      : "First publish Website Items in ERPNext."
  throw new MedusaError(
    MedusaError.Types.NOT_ALLOWED,
    `No ${source.doctype} is chosen for sale, so every synced product would become a draft. ${advice}`,
  )
}
