import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.item_price.trashed" }

/** Takes the price from the variant that had it. */
export default onErpnextHook(config, "Item Price", async (container, prices) => {
  await syncNamed(container, await affectedListings(container, prices))
})
