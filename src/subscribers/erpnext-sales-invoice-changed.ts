import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { followErpnextDocumentsWorkflow } from "../workflows/erpnext-orders/follow-documents"

export default async function followSalesInvoice({ container }: SubscriberArgs): Promise<void> {
  const work = followErpnextDocumentsWorkflow(container).run({ input: { doctype: "Sales Invoice" } })
  inBackground(container, "Reading Sales Invoices", work)
}

export const config: SubscriberConfig = { event: "erpnext.sales_invoice.saved" }
