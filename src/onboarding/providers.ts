// The providers that every Medusa installation comes with.
export { MANUAL_PAYMENT } from "../helpers/payment-methods"
export const MANUAL_FULFILLMENT = "manual_manual"
export const SYSTEM_TAX = "tp_system"
