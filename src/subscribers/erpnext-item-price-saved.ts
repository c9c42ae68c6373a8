import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item_price.saved" }

/** Sets the variant's price. One with dates goes into a price list. */
export default onErpnextHook(config, "Item Price", syncAffected)
