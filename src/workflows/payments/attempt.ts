import type { MedusaContainer } from "@medusajs/framework/types"
import type Stripe from "stripe"
import type { PaymentOutcome } from "../../helpers/payment-methods"
import { type Checkout, readCheckout } from "../../payments/read-checkout"
import type { Intent } from "../../providers/stripe/client"

export type SettleOptions = {
  /** A paid cart that still meets a fault gets its money back. */
  isLastTry?: boolean
  /** The order is about to be edited to this total, and a hold is captured for it now. */
  editedTotal?: number
}

/** One payment, as Medusa and Stripe each have it. */
export type Attempt = SettleOptions & { container: MedusaContainer; stripe: Stripe; checkout: Checkout; intent: Intent }

export type Settled = { outcome: PaymentOutcome; checkAt?: Date }

export async function reread(attempt: Attempt): Promise<Attempt> {
  return { ...attempt, checkout: (await readCheckout(attempt.container, attempt.checkout.id)) ?? attempt.checkout }
}

/** Work of Medusa's own that began longer ago than this has been cut short. */
export const UNDER_WAY_MS = 2 * 60_000

export const isUnderWay = (since: Date | number): boolean => Date.now() - new Date(since).getTime() < UNDER_WAY_MS
