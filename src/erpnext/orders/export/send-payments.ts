import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../../client/error"
import { openCredit, openCreditNotes, worthOfItems } from "../books/open-items"
import type { Standing } from "../books/standing"
import { capturedOn } from "../books/wanted"
import { missingDimensions, readDimensions } from "../dimensions"
import { currentOf, dropLatecomers, findVersions, insertOnce, isOwnDraft, submit } from "../once"
import { formatMoney, roundMoney, sum } from "../plan/money"
import { isManual, paymentsOf, refundsOf, type ShopPayment } from "../read-order"
import { allocatePayment, allocateRefund } from "../state/allocate-payment"
import { balanceOf, conversionSlack } from "../state/balance"
import { CAPTURED_IN_ERPNEXT } from "../state/capture-payments"
import { isSubmitted } from "../state/documents"
import { linkOf } from "../with-order"
import { cancelledError, voidKey } from "./book-each"
import { buildPayment } from "./build-payment"
import type { Ledger } from "./ledger"

type Doc = Record<string, unknown>
type Capture = ShopPayment["captures"][number]
type Refund = ShopPayment["refunds"][number]

const doctype = "Payment Entry"
const SETTLING_MS = 30_000

/** Begins the idempotency key of a refund that a credit note in ERPNext offered. */
export const OFFERED_REFUND = "erpnext-credit-note:"

/** Makes the entry for a capture or a refund, unless it has one or `build` finds that it needs none. */
async function bookEntry(ledger: Ledger, id: string, build: () => Promise<Doc | null>): Promise<void> {
  const { sync } = ledger
  const { client } = sync
  const { handled } = (await ledger.read()).link
  const mark = { doctype, field: "medusa_capture_id", id, except: (name: string) => handled.includes(voidKey(name)) }
  let entry = currentOf(await dropLatecomers(client, doctype, await findVersions(client, mark)))
  const fresh = entry ? null : await build()
  if (!entry && !fresh) return
  await ledger.write(async () => {
    if (fresh) entry = currentOf(await insertOnce(client, mark, await sync.customize(doctype, fresh)))
    if (!entry || !isOwnDraft(entry)) return
    const dimensions = await readDimensions(sync)
    const draft = Object.keys(dimensions).length ? await client.get(doctype, entry.name, z.looseObject({})) : null
    await submit(client, doctype, entry.name, missingDimensions(draft ?? {}, dimensions))
  })
}

/** Null for a manual payment that ERPNext has booked already. */
async function buildReceipt(
  ledger: Ledger,
  payment: ShopPayment,
  capture: Capture,
  isKept: boolean,
): Promise<Doc | null> {
  const { order, documents, currency } = await ledger.read()
  const { due, paid, refunded } = balanceOf(documents)
  // An order that has shrunk since owes less than was paid for it, and its refund follows.
  const unbooked = isKept ? capturedOn(order) - paid - refunded : 0
  const open = roundMoney(Math.max(due - paid, unbooked, 0), currency)
  const captured = roundMoney(capture.amount, currency)
  const amount = open >= captured - conversionSlack(documents) ? captured : open
  if (!isManual(payment) && amount < captured) {
    const [ours, theirs] = [captured, open].map((value) => formatMoney(value, currency))
    throw new ErpnextError(`${ours} was captured, but only ${theirs} is open on ${documents.order.name}.`, {
      advice: "If it is booked there already, dismiss this. Otherwise correct the order in ERPNext and retry.",
    })
  }
  if (!amount) return null
  return buildPayment(ledger.sync, documents, {
    payment,
    movement: { kind: "capture", id: capture.id, amount },
    at: capture.created_at,
    shares: allocatePayment(documents, amount),
  })
}

/** One Payment Entry for each capture, except those that a payment in ERPNext caused. */
export async function sendPayments(ledger: Ledger, { isKept }: { isKept: boolean }): Promise<void> {
  const { handled } = await linkOf(ledger.sync.container, ledger.order)
  for (const payment of paymentsOf(ledger.order)) {
    for (const capture of payment.captures) {
      if (capture.created_by === CAPTURED_IN_ERPNEXT || handled.includes(capture.id)) continue
      await bookEntry(ledger, capture.id, () => buildReceipt(ledger, payment, capture, isKept))
      await ledger.markHandled(capture.id)
    }
  }
}

/** What is left of a refund after what staff have paid out. Running totals are compared. */
function unbookedPart({ order, documents, currency }: Standing, refund: Refund): number {
  const soFar = paymentsOf(order)
    .flatMap(refundsOf)
    .filter(({ created_at }) => created_at <= refund.created_at)
  const missing = sum(soFar.map(({ amount }) => amount)) - balanceOf(documents).refunded
  // An offer is for a credit note that nobody has paid out.
  const offered = refund.idempotency_key?.startsWith(OFFERED_REFUND) ? worthOfItems(openCreditNotes(documents)) : 0
  const [part, slack] = [Math.max(missing, offered), conversionSlack(documents)]
  return part <= slack ? 0 : roundMoney(part >= refund.amount - slack ? refund.amount : part, currency)
}

async function buildRefund(ledger: Ledger, payment: ShopPayment, refund: Refund): Promise<Doc | null> {
  const standing = await ledger.read()
  const { order, documents, currency } = standing
  const amount = unbookedPart(standing, refund)
  if (!amount) return null
  const slack = conversionSlack(documents)
  const { paid } = balanceOf(documents)
  if (roundMoney(paid + slack, currency) < amount) {
    const [ours, theirs] = [amount, Math.max(paid, 0)].map((value) => formatMoney(value, currency))
    throw new ErpnextError(`${ours} was refunded, but ERPNext shows only ${theirs} as paid on this order.`, {
      advice: "Book the order's payment in ERPNext, then retry.",
    })
  }
  // What no credit covers stays open on the customer's account, as it does in Medusa. But Medusa lowers the order only
  // after it has stored the refund, so a new one waits for that.
  const isNewest = [
    ...order.changes.map((each) => each.confirmed_at),
    ...paymentsOf(order).flatMap(({ captures }) => captures.map((each) => each.created_at)),
  ].every((at) => at < refund.created_at)
  if (
    roundMoney(openCredit(documents) + slack, currency) < amount &&
    isNewest &&
    Date.parse(order.read_at) - Date.parse(refund.created_at) < SETTLING_MS
  )
    throw new ErpnextError("A refund is still being recorded in Medusa.", { transient: true })
  const shares = allocateRefund(documents, amount)
  return buildPayment(ledger.sync, documents, {
    payment,
    movement: { kind: "refund", id: refund.id, amount },
    at: refund.created_at,
    shares,
  })
}

/** One outgoing Payment Entry for each refund. */
export async function sendRefunds(ledger: Ledger): Promise<void> {
  const refunds = paymentsOf(ledger.order).flatMap((payment) =>
    refundsOf(payment).map((refund) => ({ payment, refund })),
  )
  for (const { payment, refund } of refunds.sort((a, b) => a.refund.created_at.localeCompare(b.refund.created_at))) {
    const standing = await ledger.read()
    const own = standing.documents.payments.filter((each) => each.medusa_capture_id === refund.id)
    if (own.some(isSubmitted) ? !own.some(isOwnDraft) : !own.some(isOwnDraft) && !unbookedPart(standing, refund))
      continue
    const cancelled = own.find(
      ({ name, docstatus }) => docstatus === 2 && !standing.link.handled.includes(voidKey(name)),
    )
    if (cancelled && !own.some(isSubmitted)) throw cancelledError(cancelled.name)
    await bookEntry(ledger, refund.id, () => buildRefund(ledger, payment, refund))
  }
}
