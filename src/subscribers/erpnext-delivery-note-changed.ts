import type { SubscriberConfig } from "@medusajs/framework"
import { queueTouchedOrders, readRowValues } from "../erpnext/orders/touched-orders"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.delivery_note.saved" }

/** Has the delivered orders read again, which ships them in Medusa. */
export default onErpnextHook(config, "Delivery Note", async (container, notes) => {
  const salesOrders = await readRowValues(container, notes, "Delivery Note Item", "against_sales_order")
  await queueTouchedOrders(container, notes, salesOrders)
})
