import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: ["erpnext.product_bundle.saved", "erpnext.product_bundle.trashed"] }

/** Links the bundle to its parts' stock, and counts how many can be made. */
export default onErpnextHook(config, "Product Bundle", async (container, bundles) => {
  await syncNamed(container, await affectedListings(container, bundles))
})
