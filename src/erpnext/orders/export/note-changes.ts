import type { MedusaContainer } from "@medusajs/framework/types"
import { booksCorrections } from "../../../modules/erpnext/settings/books"
import { erpnextOf } from "../../resolve"
import { changesSince, isByHand } from "../books/by-hand"
import { listNotice } from "../list-notice"
import { formatMoney } from "../plan/money"
import { paymentsOf, refundsOf, type ShopOrder } from "../read-order"
import { linkOf } from "../with-order"

const AMEND = "Change or amend the Sales Order in ERPNext to match, then dismiss this."
const TAKE_BACK = "Book the returned and replaced items in ERPNext, then dismiss this."
const CHANGES: Record<string, { event: string; kinds: string; advice: string }> = {
  edit: { event: "The order was edited in Medusa", kinds: "edits", advice: AMEND },
  return_request: { event: "A return was made in Medusa", kinds: "returns", advice: TAKE_BACK },
  exchange: { event: "An exchange was made in Medusa", kinds: "exchanges", advice: TAKE_BACK },
  claim: { event: "A claim was made in Medusa", kinds: "claims", advice: TAKE_BACK },
}

/** Asks the merchant to book the latest change, which the connector cannot. Says whether there was one. */
export async function handOver(container: MedusaContainer, order: ShopOrder, reason: string): Promise<boolean> {
  const change = changesSince(order, await linkOf(container, order)).at(-1)
  if (!change) return false
  const { event, advice } = CHANGES[change.change_type ?? ""]
  const error = `${event}, but ${reason}. This order's edits, returns and refunds are left to you.`
  await listNotice(container, order, { id: change.id, error, advice })
  return true
}

/** Lists, once each, the changes since the export that the merchant has to book in ERPNext. */
export async function noteChanges(container: MedusaContainer, order: ShopOrder): Promise<void> {
  const [link, settings] = await Promise.all([linkOf(container, order), erpnextOf(container).getSettings()])
  if (!link.submitted_at || !isByHand(order, link, settings)) return
  const notSent = (kinds: string): string =>
    booksCorrections(settings) ? `this order's ${kinds} are not sent to ERPNext.` : `${kinds} are not sent to ERPNext.`
  const edits = changesSince(order, link).map(({ id, change_type }) => {
    const { event, kinds, advice } = CHANGES[change_type ?? ""]
    return { id, error: `${event}, and ${notSent(kinds)}`, advice }
  })
  const refunds = paymentsOf(order)
    .flatMap(refundsOf)
    .map(({ id, amount }) => ({
      id,
      error: `${formatMoney(amount, order.currency_code)} was refunded in Medusa, and ${notSent("refunds")}`,
      advice: "Book the repayment in ERPNext, with a credit note if the order is invoiced, then dismiss this.",
    }))
  const unbooked = [...edits, ...refunds].filter(({ id }) => !link.booked?.events.includes(id))
  for (const notice of unbooked) await listNotice(container, order, notice)
}
