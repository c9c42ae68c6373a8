import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item_price.saved" }

/** Sets the variant's price. One with dates goes into a price list. */
export default onErpnextHook(config, "Item Price", async (container, prices) => {
  await syncNamed(container, await affectedListings(container, prices))
})
