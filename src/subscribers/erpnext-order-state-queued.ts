import type { SubscriberConfig } from "@medusajs/framework"
import { pullOrder } from "../erpnext/orders/state/pull-order"
import { withOrder } from "../erpnext/orders/with-order"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.READ_ORDER }

/** Reads the order's documents, and ships it or captures its payment where they say so. */
export default onErpnextTask(
  config,
  { title: "Reading orders" },
  { handle: (container, [{ key }]) => withOrder(container, key, (order) => pullOrder(container, order)) },
)
