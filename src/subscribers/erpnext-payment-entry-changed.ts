import type { SubscriberConfig } from "@medusajs/framework"
import { queueTouchedOrders, readRowValues } from "../erpnext/orders/touched-orders"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.payment_entry.saved" }

/** Has the paid orders read again, which captures their manual payments. */
export default onErpnextHook(config, "Payment Entry", async (container, payments) => {
  // A payment is for Sales Orders, or for their invoices.
  const paidFor = await readRowValues(container, payments, "Payment Entry Reference", "reference_name")
  const invoices = paidFor.map((name) => ({ doctype: "Sales Invoice", name }))
  const invoiced = await readRowValues(container, invoices, "Sales Invoice Item", "sales_order")
  await queueTouchedOrders(container, payments, [...paidFor, ...invoiced])
})
