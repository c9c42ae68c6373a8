import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.batch.saved" }

/** Counts the item's stock again, without its expired and disabled batches. */
export default onErpnextHook(config, "Batch", syncAffected)
