import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { alertMerchant } from "../mail/alert-merchant"
import { findKeyProblem } from "../payments/connection"
import { pollEvents } from "../payments/poll-events"
import { explainToMerchant } from "../providers/stripe/errors"
import { findStripeOptions } from "../providers/stripe/options"

export default async function paymentPoll(container: MedusaContainer): Promise<void> {
  const options = findStripeOptions(container)
  const message = options && (await findKeyProblem(options))
  if (message)
    return alertMerchant(container, {
      key: `stripe key ${new Date().toDateString()}`,
      message,
      path: "/settings/payments",
    })
  await pollEvents(container).catch((error) => {
    throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, explainToMerchant(error))
  })
}

// Stripe allows a small shop 10,000 reads a month, which a poll every minute would pass.
export const config = { name: "payment-poll", schedule: "*/15 * * * *" }
