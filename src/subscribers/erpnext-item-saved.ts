import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item.saved" }

/** Updates the Item's product or variant, and takes a disabled one off sale. */
export default onErpnextHook(config, "Item", async (container, items) => {
  await syncNamed(container, await affectedListings(container, items))
})
