import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item_price.trashed" }

/** Takes the price from the variant that had it. */
export default onErpnextHook(config, "Item Price", syncAffected)
