// The package's `/workflows` export: those with hooks for a host, and the one that sends mail.

export { acceptQuoteWorkflow } from "./erpnext/accept-quote"
export { type PrepareErpnextDocumentInput, prepareErpnextDocumentWorkflow } from "./erpnext/prepare-document"
export { sendOrderToErpnextWorkflow } from "./erpnext/send-order"
export { sendMailWorkflow } from "./mail/send-mail"
export { publishDesignWorkflow } from "./storefront-design/publish-design"
export { scheduleDesignWorkflow } from "./storefront-design/schedule-design"
