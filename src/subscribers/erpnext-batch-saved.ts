import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.batch.saved" }

/** Counts the item's stock again, without its expired and disabled batches. */
export default onErpnextHook(config, "Batch", async (container, batches) => {
  await syncNamed(container, await affectedListings(container, batches))
})
