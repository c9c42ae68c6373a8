import type { SubscriberConfig } from "@medusajs/framework"
import { affectedListings } from "../erpnext/catalogue/read/affected-listings"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.bin.saved" }

/** Counts the stock again after an order. Every field is compared, because Medusa's own reservations may have changed. */
export default onErpnextHook(config, "Bin", async (container, bins) => {
  await syncNamed(container, await affectedListings(container, bins), "all")
})
