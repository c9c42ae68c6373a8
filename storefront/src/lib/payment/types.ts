import type { PaymentMethodCreateParams } from "@stripe/stripe-js"

/** What the browser needs to pay by card, once the checkout form has been accepted. */
export type PaymentStep = { clientSecret: string; returnUrl: string; billing: PaymentMethodCreateParams.BillingDetails }

/** The submit button that orders. Another one of the same form only saves. */
export const PAY_BUTTON = "pay"

/** Sent while the card form is filled in. */
export const CARD_READY = "card-ready"
