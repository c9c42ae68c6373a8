import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item.saved" }

/** Updates the Item's product or variant, and takes a disabled one off sale. */
export default onErpnextHook(config, "Item", syncAffected)
