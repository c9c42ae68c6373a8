import type Stripe from "stripe"
import type { CardRecord } from "../modules/payments/service"
import type { CardState } from "../modules/payments/types"
import { formatStripeAmount } from "../providers/stripe/amounts"
import type { Intent } from "../providers/stripe/client"

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const WARN_BEFORE = 48 * HOUR
/** Stripe names the exact time for cards only. */
const USUAL_HOLD = 7 * 24 * HOUR

/** What is known of an order's payment. Amounts are in Stripe's smallest unit. */
export type Facts = {
  intent: Intent
  dispute?: Stripe.Dispute
  order: { number: string; isCanceled: boolean; isOwed: boolean }
  /** What Medusa shows as refunded, less what Stripe has refunded. */
  unrefunded: number
}

export type Assessment = Pick<CardRecord, "state" | "capture_before" | "dispute"> & {
  /** `code` tells one problem of a payment from another, so that each is mailed once. */
  problem?: { code: string; message: string }
  checkAt?: Date
}

const timeOf = (ms: number): string =>
  `${new Date(ms).toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short", timeZone: "UTC" })} UTC`

function stateOf({ intent: { status }, order }: Facts): CardState {
  if (status === "succeeded") return "paid"
  if (status === "requires_capture") return "held"
  if (status === "processing") return "processing"
  return order.isCanceled ? "canceled" : status === "canceled" ? "lapsed" : "failed"
}

function describeDispute({ status, amount, currency, reason, evidence_details }: Stripe.Dispute): string {
  const what = `The shopper has disputed ${formatStripeAmount(amount, currency)} with their bank (${reason.replaceAll("_", " ")}).`
  if (status === "lost") return `${what} You lost the dispute, and the money went back to them.`
  if (status.endsWith("under_review")) return `${what} The bank is reviewing your answer.`
  if (!status.endsWith("needs_response")) return `${what} The dispute is closed, and you keep the money.`
  const due = evidence_details.due_by ? ` by ${timeOf(evidence_details.due_by * 1000)}` : ""
  return `${what} Answer in Stripe's dashboard${due}, or you lose the money.`
}

function findProblem(facts: Facts, state: CardState, deadline: number, now: number): Assessment["problem"] {
  const { intent, dispute, order, unrefunded } = facts
  const [amount, missing] = [intent.amount, unrefunded].map((value) => formatStripeAmount(value, intent.currency))
  const say = (code: string, message: string): Assessment["problem"] => ({
    code,
    message: `Order ${order.number}: ${message}`,
  })
  const unpaid =
    "Do not send it until it is paid. Ask the shopper to pay another way and then mark it as paid, or cancel it."

  if (dispute?.status.endsWith("needs_response")) return say(dispute.id, describeDispute(dispute))
  if (unrefunded > 0)
    return say(
      `refund ${unrefunded}`,
      `A refund of ${missing} did not reach the shopper. Refund that amount in Stripe's dashboard.`,
    )
  if (state === "lapsed" && order.isOwed)
    return say(state, `The hold of ${amount} has lapsed or was cancelled, so you have no money for it. ${unpaid}`)
  if (state === "failed" && order.isOwed)
    return say(state, `The payment of ${amount} failed at the shopper's bank. ${unpaid}`)
  if (state === "held" && now >= deadline - WARN_BEFORE)
    return say(
      "lapsing",
      `The hold of ${amount} lapses on ${timeOf(deadline)}. Send the order or capture the payment before then.`,
    )
}

export function assess(facts: Facts, now = Date.now()): Assessment {
  const charge = facts.intent.latest_charge
  const exact = charge?.payment_method_details?.card?.capture_before
  const deadline = exact ? exact * 1000 : (charge ?? facts.intent).created * 1000 + USUAL_HOLD
  const state = stateOf(facts)
  const moments = state === "held" ? [deadline - WARN_BEFORE, deadline + 5 * MINUTE].filter((time) => time > now) : []
  return {
    state,
    capture_before: state === "held" ? new Date(deadline) : null,
    dispute: facts.dispute ? describeDispute(facts.dispute) : null,
    problem: findProblem(facts, state, deadline, now),
    checkAt: state === "held" || state === "processing" ? new Date(Math.min(now + 6 * HOUR, ...moments)) : undefined,
  }
}

/** A shopper may still be with their bank. The pauses double, and end after a day. */
export function nextLookAtUnpaid(begunAt: Date, now = Date.now()): Date | undefined {
  const age = now - begunAt.getTime()
  return age < 24 * HOUR ? new Date(now + Math.max(age, MINUTE / 2)) : undefined
}

/** The parts of a payment's record that are the same with and without an order. */
export function describeIntent({
  id,
  amount,
  currency,
  latest_charge,
}: Intent): Pick<CardRecord, "id" | "amount" | "method"> {
  const { type, card } = latest_charge?.payment_method_details ?? {}
  const method = (card ? `${card.brand} ${card.last4}` : type)
    ?.replaceAll("_", " ")
    .replace(/^./, (first) => first.toUpperCase())
  return { id, amount: formatStripeAmount(amount, currency), method: method ?? null }
}
