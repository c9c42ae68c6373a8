import type { SubscriberConfig } from "@medusajs/framework"
import { queuePoll } from "../erpnext/runs/queue-poll"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.price_list.saved" }

/** Saving a list rewrites its rows without a webhook. */
export default onErpnextHook(config, "Price List", queuePoll)
