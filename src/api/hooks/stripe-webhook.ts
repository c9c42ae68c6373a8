import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { CARD_PAYMENT } from "../../helpers/payment-methods"
import { alertMerchant } from "../../mail/alert-merchant"
import { WRONG_SECRET } from "../../payments/admin-api"
import { digestOf } from "../../payments/connection"
import { collectionOfEvent } from "../../payments/read-event"
import { paymentsOf } from "../../payments/resolve"
import { queueSettling } from "../../payments/tasks"
import { stripeClient } from "../../providers/stripe/client"
import { findStripeOptions, type StripeOptions } from "../../providers/stripe/options"

function isSigned({ rawBody, headers }: MedusaRequest, options: StripeOptions): boolean {
  try {
    return Boolean(
      stripeClient(options).webhooks.constructEvent(rawBody, headers["stripe-signature"] ?? "", options.webhookSecret),
    )
  } catch {
    return false
  }
}

/**
 * Takes the place of Medusa's route, which answers 200 before it has checked the signature or stored the event.
 * Stripe sends an event again until it gets a 200.
 */
export async function receiveStripeWebhook(
  req: MedusaRequest,
  res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  const { scope, params } = req
  const options = [params.provider, `pp_${params.provider}`].includes(CARD_PAYMENT) && findStripeOptions(scope)
  if (!options) return next()
  const collectionId = await collectionOfEvent(scope, req.body)

  if (!isSigned(req, options)) {
    // Anyone can post here, so only an event that names one of our payments raises the warning.
    if (collectionId && req.headers["stripe-signature"]) {
      const refused_secret = digestOf(options.webhookSecret)
      await paymentsOf(scope).changeSettings({ refused_secret })
      await alertMerchant(scope, {
        key: `stripe webhook ${refused_secret}`,
        message: WRONG_SECRET,
        path: "/settings/payments",
      })
    }
    throw new MedusaError(
      MedusaError.Types.INVALID_DATA,
      "Stripe-Signature is missing, too old, or was not made with this shop's STRIPE_WEBHOOK_SECRET.",
    )
  }
  await queueSettling(scope, collectionId ? [collectionId] : [])
  await paymentsOf(scope).changeSettings({ webhook_accepted_at: new Date(), refused_secret: null })
  res.json({ received: true })
}
