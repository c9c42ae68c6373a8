import type { SubscriberConfig } from "@medusajs/framework"
import { queueTouchedOrders, readRowValues } from "../erpnext/orders/touched-orders"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.sales_invoice.saved" }

/** Has the invoiced orders read again, which updates what is outstanding. */
export default onErpnextHook(config, "Sales Invoice", async (container, invoices) => {
  const salesOrders = await readRowValues(container, invoices, "Sales Invoice Item", "sales_order")
  await queueTouchedOrders(container, invoices, salesOrders)
})
