import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.website_item.saved" }

/** Creates or updates the product, or makes it a draft when the Website Item is unpublished. */
export default onErpnextHook(config, "Website Item", syncAffected)
