import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type Stripe from "stripe"
import { sum } from "../../../helpers/money"
import { fromStripeAmount, toStripeAmount } from "../../../providers/stripe/amounts"
import { refundKeyOf, releaseAmong, stripeErrorOf } from "../../../providers/stripe/client"
import { explainToMerchant } from "../../../providers/stripe/errors"
import { ErpnextError } from "../../client/error"
import type { Settled } from "./plan-fee"

/** A capture or a refund in Medusa. Its amount is in the order's currency. */
export type Movement = { kind: "capture" | "refund"; id: string; amount: number }

/** Stripe's id for a movement, and what it did to the balance there. */
export type AtStripe = { reference: string; settled: Settled }

type Transaction = Stripe.Refund["balance_transaction"] | undefined

const OR_WITHOUT = "To book it without the fee, turn off “Book Stripe's reference and fee” in the ERPNext settings."

/** `share` is the part of the transactions that is the movement's. */
function toSettled(transactions: Transaction[], share: number): Settled {
  const known = transactions.filter((one) => typeof one === "object" && one !== null)
  if (known.length < transactions.length)
    throw new ErpnextError("Stripe has not worked out its fee yet.", {
      transient: true,
      advice: `It is booked by itself once Stripe has. ${OR_WITHOUT}`,
    })
  const [{ currency }] = known
  const total = (field: "amount" | "fee"): number =>
    fromStripeAmount(Math.round(sum(known.map((one) => one[field])) * Math.min(share, 1)), currency)
  return { currency: currency.toUpperCase(), gross: Math.abs(total("amount")), fee: total("fee") }
}

const refundsOf = (stripe: Stripe, payment_intent: string): Promise<Stripe.Refund[]> =>
  stripe.refunds
    .list({ payment_intent, limit: 100, expand: ["data.balance_transaction"] })
    .autoPagingToArray({ limit: 1000 })

async function readCapture(stripe: Stripe, id: string, amount: number): Promise<AtStripe | null> {
  const intent = await stripe.paymentIntents.retrieve(id, { expand: ["latest_charge.balance_transaction"] })
  if (!intent.amount_received) return null
  const { balance_transaction } = intent.latest_charge as Stripe.Charge
  // The part of a hold that was not captured goes back as a refund, with its part of the fee.
  const release = intent.amount_received < intent.amount && releaseAmong(await refundsOf(stripe, id), intent)
  const transactions = [
    balance_transaction,
    ...(release && release.balance_transaction ? [release.balance_transaction] : []),
  ]
  return {
    reference: id,
    settled: toSettled(transactions, toStripeAmount(amount, intent.currency) / intent.amount_received),
  }
}

async function readRefund(
  container: MedusaContainer,
  stripe: Stripe,
  id: string,
  movement: Movement,
): Promise<AtStripe | null> {
  const [own] = await container.resolve(Modules.PAYMENT).listRefunds({ id: movement.id })
  const keys = [movement.id, own?.idempotency_key]
  const refund = (await refundsOf(stripe, id)).find((one) => keys.includes(refundKeyOf(one)))
  if (!refund) return null
  const share = toStripeAmount(movement.amount, refund.currency) / refund.amount
  return { reference: refund.id, settled: toSettled([refund.balance_transaction], share) }
}

/** Null for a movement that this key cannot find, such as a test payment after the shop has gone live. */
export async function readAtStripe(
  container: MedusaContainer,
  stripe: Stripe,
  intent: string,
  movement: Movement,
): Promise<AtStripe | null> {
  try {
    if (movement.kind === "capture") return await readCapture(stripe, intent, movement.amount)
    return await readRefund(container, stripe, intent, movement)
  } catch (error) {
    const fault = stripeErrorOf(error)
    if (!fault) throw error
    if (fault.code === "resource_missing") return null
    const next =
      fault.type === "StripePermissionError"
        ? "Let the Stripe key read balance transactions."
        : explainToMerchant(error)
    throw new ErpnextError("Stripe's fee could not be read.", { transient: true, advice: `${next} ${OR_WITHOUT}` })
  }
}
