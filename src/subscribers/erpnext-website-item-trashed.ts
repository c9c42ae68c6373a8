import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.website_item.trashed" }

/** Deletes the product, once ERPNext confirms that the Website Item is gone. */
export default onErpnextHook(config, "Website Item", syncAffected)
