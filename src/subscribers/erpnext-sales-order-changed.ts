import type { SubscriberConfig } from "@medusajs/framework"
import { queueTouchedOrders, readRowValues, withAmended } from "../erpnext/orders/touched-orders"
import { refreshStock } from "../erpnext/stock/refresh-stock"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: ["erpnext.sales_order.saved", "erpnext.sales_order.trashed"] }

/** Has the order's state read again, and counts the stock of its items. */
export default onErpnextHook(config, "Sales Order", async (container, salesOrders) => {
  // A Bin fires no webhook when an order reserves or releases stock, whoever made the order.
  await refreshStock(container, await readRowValues(container, salesOrders, "Sales Order Item", "item_code"))
  await queueTouchedOrders(container, salesOrders, await withAmended(container, salesOrders))
})
