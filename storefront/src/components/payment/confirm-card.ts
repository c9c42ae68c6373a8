import type { StripeError } from "@stripe/stripe-js"
import type { PaymentStep } from "@/lib/payment/types"
import { setCardProgress } from "./card-progress"
import type { MountedCard } from "./use-payment-element"

function explainDecline({ type, message }: StripeError): string | undefined {
  if (type === "validation_error") return message
  if (type === "card_error") return `${message} You have not been charged. Try another card, or another way to pay.`
}

/** Pays, and leaves the page unless the card was refused. `checked` is Stripe's check of the card form. */
export async function confirmCard(
  { stripe, elements }: MountedCard,
  { clientSecret, returnUrl, billing }: PaymentStep,
  checked: Promise<{ error?: StripeError }>,
): Promise<void> {
  setCardProgress({ isPaying: true })
  const confirmParams = { return_url: returnUrl, payment_method_data: { billing_details: billing } }
  const { error } = await checked
    .then((result) =>
      result.error ? result : stripe.confirmPayment({ elements, clientSecret, confirmParams, redirect: "if_required" }),
    )
    .catch(() => ({ error: undefined }))

  const advice =
    error?.code === "payment_intent_authentication_failure"
      ? "Your bank did not confirm the payment, and you have not been charged. Try again, or use another card."
      : error && explainDecline(error)
  if (advice) setCardProgress({ error: advice })
  // After any other fault, only the backend can tell whether it was paid.
  else window.location.assign(returnUrl)
}
