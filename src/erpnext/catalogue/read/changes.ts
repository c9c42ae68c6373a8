import { z } from "@medusajs/framework/zod"
import type { Filter } from "../../client/client"
import { ifDenied, isErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import { modifiedSince, siteDay } from "../../client/site-time"
import { dayBefore } from "../../stock/read-stock"
import type { Hint } from "../../tasks"
import type { SyncContext } from "./context"

const ofItem = named.extend({ item_code: z.string() })
const deletion = named.extend({ deleted_doctype: z.string(), deleted_name: z.string() })
const POLLED = { "Website Item": ofItem, Item: named, "Item Price": ofItem, Bin: ofItem }

/** The items whose stock has changed without a move: a batch has expired or was edited, or a bundle was. */
async function readSilentChanges(
  { client, clock, rules }: SyncContext,
  cursor: Date,
  recent: Filter,
): Promise<string[]> {
  const expired: Filter = ["expiry_date", "between", [dayBefore(siteDay(clock, cursor)), dayBefore(rules.today)]]
  const isNewDay = siteDay(clock, cursor) < rules.today
  const batches = await client
    .list("Batch", z.object({ item: z.string() }), { or_filters: isNewDay ? [recent, expired] : [recent] })
    .catch(ifDenied([]))
  const bundles = await client.list("Product Bundle", z.object({ new_item_code: z.string() }), { filters: [recent] })
  return [...batches.map((batch) => batch.item), ...bundles.map((bundle) => bundle.new_item_code)]
}

export async function readChanges(context: SyncContext, cursor: string | Date): Promise<Hint[]> {
  const { client, clock } = context
  const recent: Filter = ["modified", ">=", modifiedSince(cursor, clock)]
  const silent = await readSilentChanges(context, new Date(cursor), recent)
  const changes: Hint[] = silent.map((name) => ({ doctype: "Item", name }))
  for (const [doctype, row] of Object.entries(POLLED)) {
    if (doctype === "Website Item" && !context.rules.usesWebsiteItems) continue
    for await (const page of client.pages(doctype, row, { filters: [recent] })) {
      changes.push(...page.map((found) => ({ ...found, doctype })))
    }
  }
  try {
    const filters: Filter[] = [
      recent,
      ["deleted_doctype", "in", ["Website Item", "Item", "Item Price", "Product Bundle"]],
    ]
    for await (const page of client.pages("Deleted Document", deletion, { filters })) {
      changes.push(...page.map((found) => ({ doctype: found.deleted_doctype, name: found.deleted_name })))
    }
  } catch (error) {
    // Only a System Manager may read these. Without them, a deleted price waits for its webhook or the full run.
    if (!isErpnextError(error, "PermissionError")) throw error
  }
  return changes
}
