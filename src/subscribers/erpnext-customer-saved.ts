import type { SubscriberConfig } from "@medusajs/framework"
import { syncMembersNamed } from "../erpnext/catalogue/pricing/members"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.customer.saved" }

/** A linked customer gets the prices of their new group. */
export default onErpnextHook(config, "Customer", syncMembersNamed)
