import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: ["erpnext.product_bundle.saved", "erpnext.product_bundle.trashed"] }

/** Links the bundle to its parts' stock, and counts how many can be made. */
export default onErpnextHook(config, "Product Bundle", syncAffected)
