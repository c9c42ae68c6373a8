import type { SubscriberConfig } from "@medusajs/framework"
import { syncMembersNamed } from "../erpnext/catalogue/pricing/members"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.customer.trashed" }

/** A linked customer gets the general prices again. */
export default onErpnextHook(config, "Customer", syncMembersNamed)
