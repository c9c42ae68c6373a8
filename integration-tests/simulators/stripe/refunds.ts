import { readAmount } from "./amounts"
import { addTransaction } from "./balance"
import { announce, DAY, type Dispute, find, type Intent, invalid, newId, now, type Refund, type World } from "./world"

/** Without an amount, all that is left. */
export function refund(world: World, intent: Intent, wanted?: unknown, metadata: Record<string, string> = {}): Refund {
  if (intent.status !== "succeeded") throw invalid("This PaymentIntent has no captured charge to refund.")
  const charge = find(world.charges, intent.latest_charge)
  if (charge.refunded) throw invalid("This charge has been refunded.", { code: "charge_already_refunded" })
  if (world.disputes.some((each) => each.charge === charge.id && each.status !== "won"))
    throw invalid("This charge has been disputed, and cannot be refunded.", { code: "charge_disputed" })
  const left = charge.amount - charge.amount_refunded
  const amount = wanted === undefined ? left : readAmount(wanted, intent.currency)
  if (amount > left) throw invalid("The refund is larger than what is left of the charge.", { param: "amount" })
  const made = addRefund(world, intent, amount, metadata)
  made.balance_transaction = addTransaction(world, intent, made.id, -amount, "refund")
  return made
}

/** Before version 2025-03-31, the part of a hold that is not captured is listed as a refund too. */
export function addRefund(world: World, intent: Intent, amount: number, metadata: Record<string, string> = {}): Refund {
  const charge = find(world.charges, intent.latest_charge)
  const made: Refund = {
    ...{ id: newId("re"), object: "refund", status: "succeeded", created: now(), metadata, balance_transaction: null },
    ...{ payment_intent: intent.id, charge: charge.id, amount, currency: intent.currency },
  }
  world.refunds.push(made)
  charge.amount_refunded += amount
  charge.refunded = charge.amount_refunded === charge.amount
  announce(world, "charge.refunded", charge)
  return made
}

/** As when the shopper's card has been closed. */
export function failRefund(world: World, failed: Refund): void {
  const charge = find(world.charges, failed.charge)
  Object.assign(charge, { amount_refunded: charge.amount_refunded - failed.amount, refunded: false })
  failed.status = "failed"
  announce(world, "charge.refund.updated", failed)
}

export function dispute(world: World, intent: Intent): Dispute {
  const charge = Object.assign(find(world.charges, intent.latest_charge), { disputed: true })
  const opened: Dispute = {
    ...{ id: newId("dp"), object: "dispute", status: "needs_response", reason: "product_not_received", created: now() },
    ...{ payment_intent: intent.id, charge: charge.id, amount: charge.amount_captured, currency: intent.currency },
    evidence_details: { due_by: now() + 10 * DAY },
  }
  world.disputes.push(opened)
  announce(world, "charge.dispute.created", opened)
  return opened
}

export function closeDispute(world: World, closed: Dispute, status: "won" | "lost"): void {
  closed.status = status
  announce(world, "charge.dispute.closed", closed)
}
