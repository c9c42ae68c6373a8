import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.website_item.trashed" }

/** Deletes the product, once ERPNext confirms that the Website Item is gone. */
export default onErpnextHook(config, "Website Item", async (container, listings) => {
  await syncNamed(container, await affectedListings(container, listings))
})
