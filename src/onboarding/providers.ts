// The providers that every Medusa installation comes with.
export const MANUAL_PAYMENT = "pp_system_default"
export const MANUAL_FULFILLMENT = "manual_manual"
export const SYSTEM_TAX = "tp_system"
