import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { followErpnextDocumentsWorkflow } from "../workflows/erpnext-orders/follow-documents"

export default async function followQuotation({ container }: SubscriberArgs): Promise<void> {
  const work = followErpnextDocumentsWorkflow(container).run({ input: { doctype: "Quotation" } })
  inBackground(container, "Reading Quotations", work)
}

export const config: SubscriberConfig = { event: ["erpnext.quotation.saved", "erpnext.quotation.trashed"] }
