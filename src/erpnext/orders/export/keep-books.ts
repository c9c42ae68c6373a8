import { distinct } from "../../../helpers/lists"
import { booksEvents } from "../../../modules/erpnext/settings/books"
import { isTemporary } from "../../client/error"
import type { Sync } from "../../resolve"
import { changesSince, isByHand } from "../books/by-hand"
import { ofItem, worthOf } from "../books/positions"
import { isCanceled, valueOf } from "../books/wanted"
import { ADJUSTMENT_ITEM } from "../masters"
import { roundMoney } from "../plan/money"
import { paymentsOf, refundsOf, type ShopOrder } from "../read-order"
import { linkOf } from "../with-order"
import { endOrders } from "./cancel-order"
import { Ledger } from "./ledger"
import { handOver } from "./note-changes"
import { sendCreditNotes } from "./send-credit-notes"
import { isFollowed, sendEdits, trimOrders } from "./send-edits"
import { sendInvoices } from "./send-invoices"
import { sendMovements } from "./send-movements"
import { sendPayments, sendRefunds } from "./send-payments"
import { settle } from "./settle"

/** Whether the connector still books the order's refunds, returns and edits. */
async function followEdits(ledger: Ledger): Promise<boolean> {
  const standing = await ledger.read()
  const { order, documents, isEdited, isAsLeft, isPlain } = standing
  if (!isEdited || isCanceled(order)) return true
  if (!(isAsLeft && isPlain) && !isFollowed(standing)) {
    const { name } = documents.order
    const reason = isPlain
      ? `someone has changed ${name} in ERPNext`
      : `${name} has charges, added tax or a discount on the whole`
    return !(await handOver(ledger.sync.container, order, reason))
  }
  await sendEdits(ledger)
  return true
}

/** A return that has not arrived is not booked yet. */
async function rememberEvents(ledger: Ledger): Promise<void> {
  const { order } = ledger
  const link = await linkOf(ledger.sync.container, order)
  const isAwaited = order.items.some(({ detail }) => detail.return_requested_quantity > 0)
  const changes = changesSince(order, link).filter(({ change_type }) => change_type === "edit" || !isAwaited)
  const events = distinct([
    ...(link.booked?.events ?? []),
    ...[...changes, ...paymentsOf(order).flatMap(refundsOf)].map(({ id }) => id),
  ])
  if (events.length !== link.booked?.events.length) await ledger.remember({ events })
}

/** A return of units whose price had changed alters by how much the Sales Orders are worth more than the order. */
async function rememberAllowance(ledger: Ledger): Promise<void> {
  const { order, positions, lines, booked, currency, isPlain, isAsLeft } = await ledger.read()
  const isRepriced = booked.allowance || ofItem(positions, ADJUSTMENT_ITEM).length
  if (!isRepriced || !isPlain || !isAsLeft || isCanceled(order) || !lines.some(({ returned }) => returned)) return
  const allowance = roundMoney(worthOf(positions) - valueOf(lines), currency)
  if (allowance !== booked.allowance) await ledger.remember({ allowance })
}

/**
 * Brings an order's documents up to what has happened in Medusa. Each step compares the two sides afresh, so a repeat
 * goes on from what is there. A refusal stops only the steps that build on it, and is thrown at the end.
 */
export async function keepBooks(sync: Sync, order: ShopOrder): Promise<void> {
  const { settings, container } = sync
  const ledger = new Ledger(sync, order)
  const refusals: unknown[] = []
  const attempt = (step: () => Promise<unknown>): Promise<boolean> =>
    step().then(
      () => true,
      (error: unknown) => {
        if (isTemporary(error)) throw error
        refusals.push(error)
        return false
      },
    )

  let isKept = !isByHand(order, await linkOf(container, order), settings)
  const isCurrent = !isKept || (await attempt(async () => (isKept = await followEdits(ledger))))
  const isPaid = await attempt(() => sendPayments(ledger, { isKept }))
  if (booksEvents(settings) && isCurrent) {
    const isMoved = await attempt(() => sendMovements(ledger, { returns: isKept && settings.book_returns }))
    await attempt(() => sendInvoices(ledger))
    const isCredited = isKept && (await attempt(() => sendCreditNotes(ledger)))
    const isRefunded = isCredited && isPaid && (await attempt(() => sendRefunds(ledger)))
    // A refund that is still to be booked needs its credit note open.
    if (isRefunded) await attempt(() => settle(ledger))
    if (isCanceled(order)) await attempt(() => endOrders(ledger))
    else if (isCredited && isMoved) await attempt(() => trimOrders(ledger))
  }
  if (refusals.length) throw refusals[0]
  if (isKept && booksEvents(settings)) await rememberAllowance(ledger)
  if (isKept) await rememberEvents(ledger)
}
