import { MedusaError } from "@medusajs/framework/utils"
import { CARD_REFUSAL } from "../../helpers/payment-methods"
import { stripeErrorOf } from "./client"

const { NOT_ALLOWED } = MedusaError.Types

export const refusal = (reason: string): MedusaError => new MedusaError(NOT_ALLOWED, `${CARD_REFUSAL} ${reason}`)

/** For a payment that could not be begun. Stripe's own words stay out, because they can quote a part of the key. */
export function explainToShopper(error: unknown): MedusaError {
  const { code, param, type } = stripeErrorOf(error) ?? {}
  if (code === "amount_too_small")
    return refusal("The total is below the smallest amount that a card can pay. Add an item, or pay another way.")
  if (code === "amount_too_large")
    return refusal("The total is above the largest amount that a card can pay. Split the order, or pay another way.")
  if (param === "currency")
    return refusal("The shop cannot take cards in this currency. Pay another way, or contact the shop.")
  if (type === "StripeAuthenticationError" || type === "StripePermissionError")
    return refusal("The shop's card payment is not set up correctly. Pay another way, or contact the shop.")
  return refusal("The payment service does not answer just now. You have not been charged. Try again in a moment.")
}

/** What is wrong and what to do, for the admin and the log. */
export function explainToMerchant(error: unknown): string {
  const stripeError = stripeErrorOf(error)
  if (!stripeError) return (error as Error).message
  if (stripeError.type === "StripeAuthenticationError")
    return "Stripe refuses the secret key. Copy it again from Stripe's dashboard into STRIPE_SECRET_KEY, and restart."
  if (stripeError.type === "StripePermissionError")
    return "The Stripe key is restricted too far. Let it write PaymentIntents, Charges, Refunds and Customers, and read Disputes and Events."
  if (stripeError.type === "StripeInvalidRequestError") return `Stripe refused: ${stripeError.message}`
  return "Stripe does not answer just now. Try again in a moment."
}

export function rethrowForMerchant(error: unknown): never {
  throw stripeErrorOf(error) ? new MedusaError(NOT_ALLOWED, explainToMerchant(error)) : error
}
