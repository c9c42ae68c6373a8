import type { SubscriberConfig } from "@medusajs/framework"
import { queueTouchedQuotes } from "../erpnext/quotes/touched-quotes"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: ["erpnext.quotation.saved", "erpnext.quotation.trashed"] }

/** Has the quote read again, which offers it to the customer or withdraws it. */
export default onErpnextHook(config, "Quotation", queueTouchedQuotes)
