import type { SubscriberConfig } from "@medusajs/framework"
import { compareOrders } from "../erpnext/reconcile/compare-orders"
import { openConnector } from "../erpnext/resolve"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.COMPARE_ORDER }

/** Compares orders again that did not agree, and have been sent or read since. */
export default onErpnextTask(
  config,
  { title: "Comparing orders" },
  {
    batchSize: 100,
    handle: async (container, tasks) =>
      compareOrders(
        await openConnector(container),
        tasks.map(({ key }) => key),
      ),
  },
)
