import type { SubscriberConfig } from "@medusajs/framework"
import { syncAllGroups } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item_group.trashed" }

/** Deletes the group's collection and category, if the sync made them and they are empty. */
export default onErpnextHook(config, "Item Group", syncAllGroups)
