import type { SubscriberConfig } from "@medusajs/framework"
import { queuePoll } from "../erpnext/runs/queue-poll"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.pricing_rule.trashed" }

/** Ends its discounts, and brings back those that it outranked. */
export default onErpnextHook(config, "Pricing Rule", queuePoll)
