import type { SubscriberConfig } from "@medusajs/framework"
import { syncAffected } from "../erpnext/catalogue/sync-named"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.bin.saved" }

/** Counts the stock again after an order. Every field is compared, because Medusa's own reservations may have changed. */
export default onErpnextHook(config, "Bin", (container, bins) => syncAffected(container, bins, "all"))
