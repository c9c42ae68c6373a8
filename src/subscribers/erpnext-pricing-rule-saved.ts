import type { SubscriberConfig } from "@medusajs/framework"
import { queuePoll } from "../erpnext/runs/queue-poll"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.pricing_rule.saved" }

/** One rule can change which others apply, so all prices are planned again. */
export default onErpnextHook(config, "Pricing Rule", queuePoll)
