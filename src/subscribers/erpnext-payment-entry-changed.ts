import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { followErpnextDocumentsWorkflow } from "../workflows/erpnext-orders/follow-documents"

export default async function followPaymentEntry({ container }: SubscriberArgs): Promise<void> {
  const work = followErpnextDocumentsWorkflow(container).run({ input: { doctype: "Payment Entry" } })
  inBackground(container, "Reading Payment Entries", work)
}

export const config: SubscriberConfig = { event: "erpnext.payment_entry.saved" }
