import type { MedusaContainer } from "@medusajs/framework/types"
import { enqueue } from "../queue/queue"

/** The connector's kinds of tasks, besides those that `hookEvent` names. Each has a subscriber that does it. */
export const TASKS = {
  RUN: "erpnext.run.queued",
  POLL: "erpnext.poll.queued",
  LISTING: "erpnext.listing.queued",
  PICTURES: "erpnext.pictures.queued",
  WRITE: "erpnext.writes.queued",
  SEND_ORDER: "erpnext.order.queued",
  READ_ORDER: "erpnext.order_state.queued",
  ORDER_RUN: "erpnext.order_run.queued",
  COMPARE_ORDER: "erpnext.order_comparison.queued",
  QUOTE: "quote.changed",
} as const

/** The key of work that is about no single record. */
export const ALL = "all"

/** Such as `erpnext.website_item.saved`. */
export function hookEvent(doctype: string, action: "saved" | "trashed"): string {
  return `erpnext.${doctype.toLowerCase().replaceAll(" ", "_")}.${action}`
}

/** A document that may have changed or been deleted. It is read again, so a false or late hint does no harm. */
export type Hint = { doctype: string; name: string; item_code?: string | null }

/** The hints are of one doctype. */
export async function queueHints(
  container: MedusaContainer,
  hints: Hint[],
  action: "saved" | "trashed" = "saved",
): Promise<void> {
  const tasks = hints.map((data) => ({ key: data.name, data }))
  if (hints.length) await enqueue(container, hookEvent(hints[0].doctype, action), tasks)
}

export { queueKeys } from "../queue/queue"
