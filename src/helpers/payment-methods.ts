/** The manual provider that every Medusa installation comes with. */
export const MANUAL_PAYMENT = "pp_system_default"
export const CARD_PAYMENT = "pp_stripe_stripe"

/** Begins the message of a refused payment session that is written for the shopper. */
export const CARD_REFUSAL = "Card payment is not possible."

/** What Stripe's Payment Element needs. */
export type CardForm = {
  publishable_key: string
  /** Null for Stripe's own. */
  js_url: string | null
  /** In Stripe's smallest unit. */
  amount: number
  currency: string
  capture_method: "automatic" | "manual"
}

export type PaymentMethod = {
  /** Medusa's id of the provider. */
  id: string
  name: string
  description: string
  /** Why it cannot pay for this cart. */
  refusal?: string
  card?: CardForm
}

/** What became of a card payment. With `released` there is no order, and the shopper has their money back. */
export type PaymentOutcome =
  { status: "placed"; order_id: string } | { status: "released"; message: string } | { status: "unpaid" }

/** Medusa's own package has a provider for each of several methods. */
export const isStripe = (provider: string): boolean => provider.startsWith("pp_stripe")

/** For the merchant. A provider has no name but its id, such as pp_paypal_paypal. */
export function providerName(provider: string): string {
  if (provider === MANUAL_PAYMENT) return "Manual payment"
  const words = new Set(provider.replace(/^pp_/, "").split(/[-_]+/))
  return [...words].map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(" ")
}
