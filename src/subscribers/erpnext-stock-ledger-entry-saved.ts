import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.stock_ledger_entry.saved" }

/** Sets the item's stock, and that of the bundles which it is part of. */
export default onErpnextHook(config, "Stock Ledger Entry", syncAffected)
