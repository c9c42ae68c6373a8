import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { followErpnextDocumentsWorkflow } from "../workflows/erpnext-orders/follow-documents"

export default async function followDeliveryNote({ container }: SubscriberArgs): Promise<void> {
  const work = followErpnextDocumentsWorkflow(container).run({ input: { doctype: "Delivery Note" } })
  inBackground(container, "Reading Delivery Notes", work)
}

export const config: SubscriberConfig = { event: "erpnext.delivery_note.saved" }
