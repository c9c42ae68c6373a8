import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { sendWrites } from "../erpnext/catalogue/write-back/send-writes"
import { ERPNEXT_EVENTS } from "../erpnext/events"
import { inBackground } from "../erpnext/in-background"

export default async function onWritesQueued({ container }: SubscriberArgs): Promise<void> {
  inBackground(container, "Writing ids to ERPNext", sendWrites(container))
}

export const config: SubscriberConfig = { event: ERPNEXT_EVENTS.WRITES_QUEUED }
