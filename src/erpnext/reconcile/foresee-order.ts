import { movementsOf } from "../orders/books/movements"
import { capturedOn, chargedFor, refundedOn, wantedLines } from "../orders/books/wanted"
import { lineTitle } from "../orders/plan/lines"
import { toMinor } from "../orders/plan/money"
import { itemCodeOf, paymentsOf, refundsOf, type ShopItem, type ShopOrder } from "../orders/read-order"
import { accountFor } from "../tax/accounts"
import { closedFor, type Posting } from "./closed-periods"
import type { SiteFacts } from "./site-facts"
import type { MadeDocument, Obstacle } from "./types"

export type Foreseen = { kind: MadeDocument; at: string }

const POSTS: Partial<Record<MadeDocument, Posting["doctype"]>> = {
  invoice: "Sales Invoice",
  payment: "Payment Entry",
  refund: "Payment Entry",
  delivery: "Delivery Note",
  return: "Delivery Note",
}

/** The documents that sending the order makes, each with its event's time. Credit notes depend on ERPNext's rounding. */
export function documentsOf(order: ShopOrder, { settings }: Pick<SiteFacts, "settings">): Foreseen[] {
  const moved = settings.book_deliveries ? movementsOf(order) : []
  const shipped = moved.filter(({ kind }) => kind === "shipment").map(({ at }) => at)
  const returned = moved.filter(({ kind }) => kind !== "shipment" && settings.book_returns).map(({ at }) => at)
  const paid = paymentsOf(order).flatMap(({ captures }) => captures.map((each) => each.created_at))
  const refunded = paymentsOf(order).flatMap((payment) =>
    settings.book_refunds ? refundsOf(payment).map((each) => each.created_at) : [],
  )
  const [lines, currency] = [wantedLines(order), order.currency_code]
  const isPaid = toMinor(capturedOn(order) - refundedOn(order), currency) >= toMinor(chargedFor(order, lines), currency)
  const isByShipment = settings.invoice_on === "shipped" && lines.some((line) => line.ships)
  const isInvoiced =
    settings.invoice_on !== "never" && lines.some((line) => line.kept) && (isByShipment ? shipped.length > 0 : isPaid)
  const invoiced = isInvoiced ? [(isByShipment ? shipped : paid).toSorted().at(-1) ?? order.created_at] : []
  const times = {
    sales_order: [order.created_at],
    invoice: invoiced,
    payment: paid,
    delivery: shipped,
    return: returned,
    refund: refunded,
  }
  return Object.entries(times).flatMap(([kind, all]) => all.map((at) => ({ kind: kind as MadeDocument, at })))
}

function itemObstacle(line: ShopItem, { supply, disabled }: SiteFacts): Obstacle | null {
  const code = itemCodeOf(line)
  const item = supply.find(code)
  const advice = "Make the variant's SKU the code of an item that ERPNext can sell."
  if (!code) return { message: `“${lineTitle(line)}” has no SKU.`, advice }
  if (!item)
    return {
      message: `ERPNext has no item ${code}.`,
      advice: "Add an Item with that code there, or correct the variant's SKU.",
    }
  if (item.has_variants) return { message: `${item.name} is a template, which cannot be sold.`, advice }
  return disabled.includes(item.name)
    ? { message: `${item.name} is disabled in ERPNext.`, advice: "Enable it while you send these orders." }
    : null
}

/** Why ERPNext would refuse the order or one of its documents, stock aside. */
export function obstaclesTo(order: ShopOrder, documents: Foreseen[], facts: SiteFacts): Obstacle[] {
  const { settings, taxes, calendar, dayOf, unconvertible } = facts
  const items = order.items.filter(({ quantity }) => quantity > 0).map((line) => itemObstacle(line, facts))
  const rates = wantedLines(order)
    .filter(({ tax_rate }) => !accountFor(tax_rate, taxes, settings))
    .map(({ tax_rate }) => ({
      message: `It is not clear which account ERPNext books ${tax_rate}% tax to.`,
      advice: "Choose it under “Tax accounts” in the settings.",
    }))
  const exchange = unconvertible.includes(order.id) && {
    message: `ERPNext has no exchange rate for ${order.currency_code.toUpperCase()} on the order's day.`,
    advice: "Add a Currency Exchange record there, dated on or before the first of these orders.",
  }
  const periods = documents.map(({ kind, at }) => {
    const doctype = POSTS[kind]
    return doctype && closedFor(calendar, { doctype, day: dayOf(settings.book_on_event_date ? at : undefined) })
  })
  return [...items, ...rates, exchange, ...periods].filter((each): each is Obstacle => Boolean(each))
}
