import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.stock_ledger_entry.saved" }

/** Sets the item's stock, and that of the bundles which it is part of. */
export default onErpnextHook(config, "Stock Ledger Entry", async (container, entries) => {
  await syncNamed(container, await affectedListings(container, entries))
})
