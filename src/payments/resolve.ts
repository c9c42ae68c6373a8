import type { MedusaContainer } from "@medusajs/framework/types"
import type Stripe from "stripe"
import { PAYMENTS_MODULE } from "../modules/payments"
import type PaymentsModuleService from "../modules/payments/service"
import { stripeClient } from "../providers/stripe/client"
import { findStripeOptions } from "../providers/stripe/options"

export const paymentsOf = (container: MedusaContainer): PaymentsModuleService => container.resolve(PAYMENTS_MODULE)

/** None while Stripe is off. */
export function stripeOf(container: MedusaContainer): Stripe | undefined {
  const options = findStripeOptions(container)
  return options && stripeClient(options)
}
