import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { followErpnextDocumentsWorkflow } from "../workflows/erpnext-orders/follow-documents"

export default async function followSalesOrder({ container }: SubscriberArgs): Promise<void> {
  const work = followErpnextDocumentsWorkflow(container).run({ input: { doctype: "Sales Order" } })
  inBackground(container, "Reading Sales Orders", work)
}

export const config: SubscriberConfig = { event: ["erpnext.sales_order.saved", "erpnext.sales_order.trashed"] }
