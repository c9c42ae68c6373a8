import { addTransaction } from "./balance"
import { addRefund } from "./refunds"
import {
  announce,
  type Charge,
  DAY,
  find,
  type Intent,
  invalid,
  type Method,
  newId,
  now,
  type Status,
  StripeFault,
  type World,
} from "./world"

/** The first three are Stripe's own test cards. `redirect` leaves the shop, and `debit` settles days later. */
export const WAYS_TO_PAY = {
  accepted: "4242424242424242",
  declined: "4000000000000002",
  secure: "4000002760003184",
  redirect: "ideal",
  debit: "sepa_debit",
}

export function requireStatus(intent: Intent, ...statuses: Status[]): void {
  if (statuses.includes(intent.status)) return
  const message = `This cannot be done to a PaymentIntent whose status is ${intent.status}.`
  throw invalid(message, { code: "payment_intent_unexpected_state", payment_intent: intent })
}

function addCharge(world: World, intent: Intent, status: Charge["status"]): Charge {
  const { type, card } = find(world.methods, intent.payment_method)
  const hold = intent.capture_method === "manual" && { capture_before: now() + 7 * DAY }
  const charge: Charge = {
    ...{
      id: newId("ch"),
      object: "charge",
      payment_intent: intent.id,
      status,
      created: now(),
      metadata: intent.metadata,
    },
    ...{ amount: intent.amount, amount_captured: 0, amount_refunded: 0, refunded: false, disputed: false },
    balance_transaction: null,
    payment_method_details: { type, card: card && { ...card, ...hold } },
  }
  world.charges.push(charge)
  intent.latest_charge = charge.id
  return charge
}

function fail(world: World, intent: Intent, error: StripeFault["body"]): void {
  Object.assign(intent, {
    status: "requires_payment_method",
    last_payment_error: error,
    payment_method: null,
    next_action: null,
  })
  announce(world, "payment_intent.payment_failed", intent)
}

export function take(world: World, intent: Intent, amount = intent.amount): void {
  const charge = find(world.charges, intent.latest_charge)
  const balance_transaction = addTransaction(world, intent, charge.id, intent.amount, "charge")
  Object.assign(charge, { status: "succeeded", amount_captured: amount, balance_transaction })
  Object.assign(intent, { status: "succeeded", amount_received: amount, amount_capturable: 0 })
  if (amount < intent.amount) {
    const release = addRefund(world, intent, intent.amount - amount)
    release.balance_transaction = addTransaction(world, intent, release.id, -release.amount, "release")
  }
  announce(world, "payment_intent.succeeded", intent)
}

function approve(world: World, intent: Intent): void {
  addCharge(world, intent, "succeeded")
  intent.next_action = null
  if (intent.capture_method !== "manual") return take(world, intent)
  Object.assign(intent, { status: "requires_capture", amount_capturable: intent.amount })
  announce(world, "payment_intent.amount_capturable_updated", intent)
}

/** What a shopper's browser does with the client secret. */
export function confirm(world: World, intent: Intent, way: string, return_url?: string): void {
  requireStatus(intent, "requires_payment_method", "requires_action")
  const isCard = /^\d+$/.test(way)
  if (!isCard && intent.capture_method === "manual")
    throw invalid(`${way} cannot hold an amount.`, { param: "capture_method" })
  const method: Method = { id: newId("pm"), object: "payment_method", type: isCard ? "card" : way }
  world.methods.push({ ...method, card: isCard ? { brand: "visa", last4: way.slice(-4) } : undefined })
  Object.assign(intent, { payment_method: method.id, last_payment_error: null })

  if (way === WAYS_TO_PAY.accepted) return approve(world, intent)
  if (way === WAYS_TO_PAY.debit) {
    addCharge(world, intent, "pending")
    intent.status = "processing"
    return announce(world, "payment_intent.processing", intent)
  }
  if (way === WAYS_TO_PAY.secure || way === WAYS_TO_PAY.redirect) {
    const redirect_to_url = { url: `${world.url}/bank/${intent.id}`, return_url: isCard ? undefined : return_url }
    intent.status = "requires_action"
    intent.next_action = { type: isCard ? "use_stripe_sdk" : "redirect_to_url", redirect_to_url }
    return announce(world, "payment_intent.requires_action", intent)
  }
  const error = { type: "card_error", code: "card_declined", message: "Your card was declined." }
  addCharge(world, intent, "failed")
  fail(world, intent, error)
  throw new StripeFault(402, { ...error, payment_intent: intent })
}

/** The bank's answer to 3-D Secure, to a redirect, or to a debit. */
export function answerAsBank(world: World, intent: Intent, isApproved: boolean): void {
  requireStatus(intent, "requires_action", "processing")
  if (isApproved) return intent.status === "processing" ? take(world, intent) : approve(world, intent)
  if (intent.status === "processing") find(world.charges, intent.latest_charge).status = "failed"
  const code =
    intent.status === "processing" ? "payment_intent_payment_attempt_failed" : "payment_intent_authentication_failure"
  fail(world, intent, { type: "invalid_request_error", code, message: "The bank did not confirm this payment." })
}

/** The reason of a hold that has lapsed is "automatic". */
export function cancel(world: World, intent: Intent, cancellation_reason: string | null = null): void {
  requireStatus(intent, "requires_payment_method", "requires_action", "requires_capture")
  if (intent.status === "requires_capture") addRefund(world, intent, intent.amount)
  Object.assign(intent, {
    status: "canceled",
    canceled_at: now(),
    cancellation_reason,
    amount_capturable: 0,
    next_action: null,
  })
  announce(world, "payment_intent.canceled", intent)
}
