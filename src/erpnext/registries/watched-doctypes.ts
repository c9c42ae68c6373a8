import type { Filter } from "../client/client"
import { ORDER_DOCTYPES } from "../orders/set-up"

export type DocEvent = "after_insert" | "on_update" | "on_submit" | "on_cancel" | "on_change" | "on_trash"

export type WatchedDoctype = {
  doctype: string
  /** Set-up installs a webhook for each. `on_trash` becomes a `.trashed` event and the others `.saved`. */
  webhooks: DocEvent[]
  /** Further fields that a webhook sends, found in the hint's `data`. A hint may always come without them. */
  fields?: string[]
  /** A Python expression that limits the webhooks, such as `doc.from_ecommerce`. */
  condition?: string
  /** The poll stores a hint for each changed document that passes these filters. The catalogue has runs instead. */
  poll?: Filter[]
}

const SAVE_AND_TRASH: DocEvent[] = ["on_update", "on_trash"]

export const WATCHED_DOCTYPES: WatchedDoctype[] = [
  { doctype: "Website Item", webhooks: SAVE_AND_TRASH, fields: ["item_code"] },
  { doctype: "Item", webhooks: ["on_update"] },
  { doctype: "Item Price", webhooks: SAVE_AND_TRASH, fields: ["item_code"] },
  { doctype: "Item Group", webhooks: SAVE_AND_TRASH },
  { doctype: "Price List", webhooks: ["on_update"] },
  // A Bin fires no webhook when its quantities change.
  { doctype: "Stock Ledger Entry", webhooks: ["after_insert"], fields: ["item_code"] },
  { doctype: "Bin", webhooks: [], fields: ["item_code"] },
  { doctype: "Product Bundle", webhooks: SAVE_AND_TRASH },
  { doctype: "Batch", webhooks: ["on_update"], fields: ["item"] },
  ...ORDER_DOCTYPES,
]

/** Such as `erpnext.website_item.saved`. */
export function hintEvent(doctype: string, action: "saved" | "trashed"): string {
  return `erpnext.${doctype.toLowerCase().replaceAll(" ", "_")}.${action}`
}
