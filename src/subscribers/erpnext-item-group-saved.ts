import type { SubscriberConfig } from "@medusajs/framework"
import { syncAllGroups } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item_group.saved" }

/** Renames and moves the group's collection and category. */
export default onErpnextHook(config, "Item Group", syncAllGroups)
