import { z } from "@medusajs/framework/zod"
import type { Filter } from "../../client/client"
import { isErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import { modifiedSince } from "../../inbox/site-time"
import type { Change } from "./affected-listings"
import type { SyncContext } from "./context"

const ofItem = named.extend({ item_code: z.string() })
const deletion = named.extend({ deleted_doctype: z.string(), deleted_name: z.string() })
const POLLED = { "Website Item": ofItem, Item: named, "Item Price": ofItem, Bin: ofItem }

export async function readChanges({ client, clock }: SyncContext, cursor: string | Date): Promise<Change[]> {
  const recent: Filter = ["modified", ">=", modifiedSince(cursor, clock)]
  const changes: Change[] = []
  for (const [doctype, row] of Object.entries(POLLED)) {
    for await (const page of client.pages(doctype, row, { filters: [recent] })) {
      changes.push(...page.map((found) => ({ ...found, doctype })))
    }
  }
  try {
    const filters: Filter[] = [recent, ["deleted_doctype", "in", ["Website Item", "Item", "Item Price"]]]
    for await (const page of client.pages("Deleted Document", deletion, { filters })) {
      changes.push(...page.map((found) => ({ doctype: found.deleted_doctype, name: found.deleted_name })))
    }
  } catch (error) {
    // Only a System Manager may read these. Without them, a deleted price waits for its webhook or the full run.
    if (!isErpnextError(error, "PermissionError")) throw error
  }
  return changes
}
