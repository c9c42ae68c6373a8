import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { workOffRuns } from "../erpnext/catalogue/runs/work-off-runs"
import { ERPNEXT_EVENTS } from "../erpnext/events"
import { inBackground } from "../erpnext/in-background"

export default async function onRunQueued({ container }: SubscriberArgs): Promise<void> {
  inBackground(container, "The ERPNext sync", workOffRuns(container))
}

export const config: SubscriberConfig = { event: ERPNEXT_EVENTS.RUN_QUEUED }
