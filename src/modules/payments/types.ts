export const CAPTURE_TIMES = ["at_once", "on_shipping"] as const

export type CaptureTime = (typeof CAPTURE_TIMES)[number]

/** In Stripe's words. */
export const captureMethodOf = (time: CaptureTime): "automatic" | "manual" =>
  time === "at_once" ? "automatic" : "manual"

/** `released` had no order. `lapsed` and `failed` have an order, but no money. */
export const CARD_STATES = ["processing", "held", "paid", "canceled", "lapsed", "failed", "released"] as const

export type CardState = (typeof CARD_STATES)[number]
