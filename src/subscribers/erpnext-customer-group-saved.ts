import type { SubscriberConfig } from "@medusajs/framework"
import { queuePoll } from "../erpnext/runs/queue-poll"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.customer_group.saved" }

/** A new or moved group has the prices of its parents. */
export default onErpnextHook(config, "Customer Group", queuePoll)
