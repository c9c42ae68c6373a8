import type { IPaymentProvider } from "@medusajs/framework/types"
import stripeProviders from "@medusajs/medusa/payment-stripe"
import type Stripe from "stripe"

interface OfficialProvider extends IPaymentProvider {
  stripe_: Stripe
  handleStripeError(error: unknown): unknown
}

type OfficialClass = { new (container: unknown, options: object): OfficialProvider; identifier: string }

/** The one for the Payment Element. Medusa exports its Stripe providers only as a list, without their types. */
export const OfficialStripeProvider = (stripeProviders.services as unknown as OfficialClass[]).find(
  ({ identifier }) => identifier === "stripe",
)!
