import { distinct } from "../../../helpers/lists"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import { minorUnits, roundMoney, sum } from "../plan/money"
import { type ShopOrder, soldTotal } from "../read-order"
import { balanceOf, billedBy, conversionSlack } from "../state/balance"
import type { Documents } from "../state/documents"
import { creditDue } from "./credit-due"
import { movementsOf, unitsIn } from "./movements"
import { dueUnits, planInvoices, ships } from "./plan-invoices"
import { deliveredOf, ofItem, type Position } from "./positions"
import { orderedTotal, type Sides, type Standing, toStanding } from "./standing"
import {
  capturedOn,
  chargedFor,
  isCanceled,
  isCharge,
  keyOf,
  refundedOn,
  valueOf,
  wantedLines,
  withRequestedBack,
} from "./wanted"

export type Figure = "ordered" | "invoiced" | "paid" | "refunded" | "delivered"
export type Difference = {
  figure: Figure
  medusa: number
  erpnext: number
  unit: "money" | "units"
  item_code: string | null
}

/** `slack` is what rounding explains. */
type Pair = Omit<Difference, "unit"> & { slack?: number }
const money = (figure: Figure, medusa: number, erpnext: number, slack = 0): Pair => ({
  figure,
  medusa,
  erpnext,
  slack,
  item_code: null,
})

/** What the invoices less the credit notes should come to by now. */
function invoicedInMedusa(standing: Standing, inErpnext: number): number {
  const { order, lines, positions, currency } = standing
  const due = dueUnits(standing)
  const isWhole =
    positions.every((row) => Math.max(due(row), row.billed - Math.min(row.credited, row.returned)) >= row.kept) &&
    positions.some((row) => row.billed || due(row))
  if (isCanceled(order) || isWhole) {
    const [charged, ahead] = [lines, withRequestedBack(lines)].map((each) =>
      roundMoney(chargedFor(order, each), currency),
    )
    return refundedOn(order) > 0 && roundMoney(inErpnext, currency) === ahead ? ahead : charged
  }
  const unbilled = sum(planInvoices(standing).flatMap(({ rows }) => rows.map(({ row, units }) => row.rate * units)))
  return inErpnext + unbilled - creditDue(standing).amount / minorUnits(currency)
}

function pairsOf(standing: Standing): Pair[] {
  const { order, documents, lines, positions, booked, currency, isPlain } = standing
  const isLive = (row: Position): boolean => !row.isClosed || (!ships(standing, row) && row.kept > 0)
  const orderedOf = (row: Position): number => (isLive(row) ? row.ordered : deliveredOf(row))
  const moved = movementsOf(order)
  const [out, back] = [true, false].map((isOut) =>
    moved.flatMap(({ kind, items }) => ((kind === "shipment") === isOut ? items : [])),
  )
  const goods = [...positions, ...lines].filter(({ item_code }) => !isCharge(item_code))
  const units = distinct(goods.map(({ item_code }) => keyOf(item_code))).flatMap((code): Pair[] => {
    const [rows, [{ item_code }]] = [ofItem(positions, code), ofItem(goods, code)]
    return [
      {
        figure: "ordered",
        item_code,
        medusa: sum(ofItem(lines, code).map((line) => line.kept)),
        erpnext: sum(rows.map(orderedOf)),
      },
      {
        figure: "delivered",
        item_code,
        medusa: unitsIn(out, code) - unitsIn(back, code),
        erpnext: sum(rows.map(deliveredOf)),
      },
    ]
  })

  // A returned unit has a whole rate in ERPNext, and a share of its line in Medusa. The credit note evens that out.
  const rounding = (2 * sum(lines.map((line) => line.returned))) / minorUnits(currency)
  const worth = sum(positions.map((row) => orderedOf(row) * row.rate)) - (isCanceled(order) ? 0 : booked.allowance)
  const invoiced = billedBy(documents.invoices)
  const { paid, refunded } = balanceOf(documents)
  return [
    isPlain || isCanceled(order)
      ? money("ordered", valueOf(lines), worth, rounding)
      : money("ordered", soldTotal(order), orderedTotal(documents)),
    ...units,
    money("invoiced", invoicedInMedusa(standing, invoiced), invoiced),
    money("paid", capturedOn(order), paid + refunded, conversionSlack(documents)),
    money("refunded", refundedOn(order), refunded, conversionSlack(documents)),
  ]
}

/** Where the two sides differ. Ordered and delivered are after returns, and invoiced is after credit notes. */
export function compareOrder(
  order: ShopOrder,
  documents: Documents | null,
  link: Sides["link"] | null,
  settings: ErpnextSettings,
): Difference[] {
  const sides = documents && {
    order,
    documents,
    settings,
    link: link ?? { booked: null, submitted_at: null, handled: [] },
  }
  const pairs = sides
    ? pairsOf(toStanding(sides))
    : [
        money("ordered", valueOf(wantedLines(order)), 0),
        money("paid", capturedOn(order), 0),
        money("refunded", refundedOn(order), 0),
      ]
  return pairs.flatMap(({ slack, ...pair }) => {
    const unit = slack === undefined ? "units" : "money"
    const [medusa, erpnext] = [pair.medusa, pair.erpnext].map((value) =>
      unit === "money" ? roundMoney(value, order.currency_code) : value,
    )
    return Math.abs(medusa - erpnext) > (slack ?? 0) + 1e-6 && Math.abs(pair.medusa - pair.erpnext) > (slack ?? 0)
      ? { ...pair, medusa, erpnext, unit }
      : []
  })
}
