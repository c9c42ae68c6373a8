import type { SubscriberConfig } from "@medusajs/framework"
import { isErpnextError } from "../erpnext/client/error"
import { clearFailures, SENDING } from "../erpnext/failures"
import { noteChanges } from "../erpnext/orders/export/note-changes"
import { recordOrderFailure } from "../erpnext/orders/problems"
import { pullOrder } from "../erpnext/orders/state/pull-order"
import { withOrder } from "../erpnext/orders/with-order"
import { refreshStockOfOrder } from "../erpnext/stock/refresh-stock"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"
import { sendOrderToErpnextWorkflow } from "../workflows/erpnext/send-order"

export const config: SubscriberConfig = { event: TASKS.SEND_ORDER }

/** Sends the order, lists what the merchant must book by hand, and reads its state back. */
export default onErpnextTask(
  config,
  { title: "Sending orders" },
  {
    handle: (container, [{ key }]) =>
      withOrder(container, key, async (order) => {
        const { errors } = await sendOrderToErpnextWorkflow(container).run({ input: { order }, throwOnError: false })
        const error: unknown = errors[0]?.error
        await (error ? recordOrderFailure(container, SENDING, order, error) : clearFailures(container, SENDING, key))
        await noteChanges(container, order)
        // Reading would most likely fail in the same way, and list the order twice.
        if (!(isErpnextError(error) && (error.transient || error.status === 403))) await pullOrder(container, order)
        await refreshStockOfOrder(container, key)
      }),
  },
)
