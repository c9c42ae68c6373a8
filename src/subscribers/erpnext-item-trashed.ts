import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item.trashed" }

/** Deletes the Item's product or variant, once ERPNext confirms that the Item is gone. */
export default onErpnextHook(config, "Item", syncAffected)
