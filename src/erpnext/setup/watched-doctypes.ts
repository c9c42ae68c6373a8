import type { Filter } from "../client/client"

export type DocEvent = "after_insert" | "on_update" | "on_submit" | "on_cancel" | "on_change" | "on_trash"

export type WatchedDoctype = {
  doctype: string
  /** Set-up installs a webhook for each. `on_trash` becomes a `.trashed` event and the others `.saved`. */
  webhooks: DocEvent[]
  /** The field that names the document's item, which the webhook sends too. A hint may always come without it. */
  itemField?: string
  /** The poll queues a hint for each changed document that passes these filters. The catalogue has runs instead. */
  poll?: Filter[]
}

const SAVE_AND_TRASH: DocEvent[] = ["on_update", "on_trash"]

export const WATCHED_DOCTYPES: WatchedDoctype[] = [
  { doctype: "Website Item", webhooks: SAVE_AND_TRASH, itemField: "item_code" },
  { doctype: "Item", webhooks: SAVE_AND_TRASH },
  { doctype: "Item Price", webhooks: SAVE_AND_TRASH, itemField: "item_code" },
  { doctype: "Item Group", webhooks: SAVE_AND_TRASH },
  { doctype: "Price List", webhooks: ["on_update"] },
  { doctype: "Pricing Rule", webhooks: SAVE_AND_TRASH },
  { doctype: "Customer Group", webhooks: ["on_update"] },
  { doctype: "Customer", webhooks: SAVE_AND_TRASH },
  // A Bin fires no webhook when its quantities change.
  { doctype: "Stock Ledger Entry", webhooks: ["after_insert"], itemField: "item_code" },
  { doctype: "Bin", webhooks: [], itemField: "item_code" },
  { doctype: "Product Bundle", webhooks: SAVE_AND_TRASH },
  { doctype: "Batch", webhooks: ["on_update"], itemField: "item" },
  // on_change also covers submitting, cancelling and changes after submitting, for which Frappe fires no other webhook.
  { doctype: "Sales Order", webhooks: ["on_submit", "on_change", "on_trash"], poll: [] },
  { doctype: "Delivery Note", webhooks: ["on_submit", "on_change"], poll: [] },
  { doctype: "Sales Invoice", webhooks: ["on_submit", "on_change"], poll: [] },
  { doctype: "Payment Entry", webhooks: ["after_insert", "on_change"], poll: [["party_type", "=", "Customer"]] },
  { doctype: "Quotation", webhooks: ["on_update", "on_change", "on_trash"], poll: [] },
]
