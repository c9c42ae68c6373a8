import type { CaptureTime, CardState } from "../modules/payments/types"

export const WRONG_SECRET =
  "Stripe's webhooks are refused, because the webhook secret is wrong. Orders and refunds show up late. Copy the webhook's signing secret from Stripe's dashboard into STRIPE_WEBHOOK_SECRET, and restart."

export const SILENT_WEBHOOK =
  "A card payment was made, but no webhook came from Stripe. Orders and refunds show up late. Check the webhook's address in Stripe's dashboard."

/** `silent`: a payment was made, and no webhook followed. */
export type WebhookState = "untried" | "working" | "silent" | "wrong_secret"

export type PaymentChoices = { capture: CaptureTime; manual_name: string; manual_instructions: string }

export type CardPaymentView = {
  id: string
  order_id: string | null
  state: CardState
  amount: string
  method: string | null
  capture_before: string | Date | null
  release_reason: string | null
  dispute: string | null
  problem: string | null
  created_at: string | Date
  /** Its page in Stripe's dashboard. */
  url: string
}

export type StripeStatus = {
  mode: "live" | "test" | "simulated"
  key_problem: string | null
  /** How many payments could not be checked at the last try. */
  unchecked: number
  webhook: { state: WebhookState; last_at: string | Date | null }
  regions: { id: string; name: string; currency: string; has_cards: boolean; limit: string | null }[]
}

export type PaymentSettingsView = PaymentChoices & {
  webhook_url: string
  webhook_events: string[]
  /** Null while Stripe is off. */
  stripe: StripeStatus | null
  /** The newest payments that need the merchant, and the newest that were given back for want of an order. */
  problems: CardPaymentView[]
  released: CardPaymentView[]
}
