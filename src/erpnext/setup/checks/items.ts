import { z } from "@medusajs/framework/zod"
import { distinct, forKeys } from "../../../helpers/lists"
import { GRAMS_IN } from "../../catalogue/plan/item-details"
import { missingItemFields } from "../../catalogue/read/item-fields"
import { listingOfItem } from "../../catalogue/source/names"
import { IS_TICKED } from "../../catalogue/source/plain-items"
import { readSource } from "../../catalogue/source/read-source"
import type { Filter } from "../../client/client"
import { isErpnextError } from "../../client/error"
import { named, text } from "../../client/fields"
import type { Entry } from "../../findings/store"
import { counted, type Site } from "./check"

export async function nothingChosen(site: Site): Promise<Entry[]> {
  const source = await readSource(site)
  if ((await source.readNames({ after: null, limit: 1 })).length) return []
  const detail =
    source.doctype === "Item"
      ? "Tick “Sell online” on the Items to sell, or choose “Item groups for sale” in the settings below."
      : "Publish Items as Website Items, or set “Products come from” to Items in the settings below."
  return [{ title: `${source.doctype}s`, doctype: source.doctype, detail }]
}

const tickedRow = named.extend({ item_name: text, variant_of: text })

/** The Items whose "Sell online" has no effect. */
export async function tickedInVain(site: Site): Promise<Entry[]> {
  const source = await readSource(site)
  const isPlain = source.doctype === "Item"
  const filters: Filter[] = isPlain ? [IS_TICKED, ["variant_of", "is", "set"]] : [IS_TICKED]
  const ticked = await site.client.list("Item", tickedRow, { filters }).catch((error) => {
    if (isErpnextError(error, "DataError")) return []
    throw error
  })
  const mainCodes = distinct(ticked.map(({ name, variant_of }) => variant_of ?? name))
  const listed = await forKeys(mainCodes, async (codes) => {
    if (isPlain) return source.readNames({ codes })
    const row = z.object({ item_code: z.string() })
    const rows = await site.client.list("Website Item", row, { filters: [["item_code", "in", codes]] })
    return rows.map(({ item_code }) => listingOfItem(item_code))
  })
  const sold = new Set(listed)
  return ticked
    .filter(({ name, variant_of }) => !sold.has(listingOfItem(variant_of ?? name)))
    .map(({ name, item_name, variant_of }) => ({
      ...{ title: `${item_name} (${name})`, doctype: "Item", docname: name },
      detail: isPlain
        ? `Its template ${variant_of} is not for sale. Tick “Sell online” on that too.`
        : "“Sell online” is ticked, but the shop takes its products from Website Items. Publish it as one.",
    }))
}

export async function missingDetails(site: Site): Promise<Entry[]> {
  const { item_details, item_fields } = site.settings
  const weights = (title: string, ...filters: Filter[]): Promise<Entry[]> =>
    counted(site, title, ["Item"], [["is_sales_item", "=", 1], ["weight_per_unit", ">", 0], ...filters])
  const isUnknown: Filter = ["weight_uom", "not in", Object.keys(GRAMS_IN)]
  const unweighed = item_details
    ? [
        ...(await weights("Weights without a Weight UOM", ["weight_uom", "is", "not set"])),
        ...(await weights(
          "Weights in an unknown unit. Use Kg, Gram, Pound or Ounce",
          ["weight_uom", "is", "set"],
          isUnknown,
        )),
      ]
    : []
  const fields = await missingItemFields(site.client, item_fields)
  const detail = "Item no longer has it. Take it out of “Item fields as metadata” in the settings below."
  return [...unweighed, ...fields.map((field) => ({ title: `The field ${field}`, detail }))]
}
