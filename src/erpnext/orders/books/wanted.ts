import { ADJUSTMENT_ITEM, SHIPPING_ITEM } from "../masters"
import { lineTitle, taxRateOf } from "../plan/lines"
import { roundMoney, sum } from "../plan/money"
import { itemCodeOf, paymentsOf, refundsOf, type ShopOrder } from "../read-order"

/** A line or a shipping method, as the order stands in Medusa. */
export type WantedLine = {
  id: string
  item_code: string | null
  title: string
  tax_rate: number
  /** Sold and not returned. */
  kept: number
  /** What those cost, with tax and after discounts, unrounded. */
  value: number
  /** Of one unit, in the same way. */
  price: number
  returned: number
  /** Of the kept ones, those that are on their way back. */
  requested: number
  /** It reaches the customer in a shipment. */
  ships: boolean
}

/** ERPNext's item codes ignore case. */
export const keyOf = (code: string | null): string => code?.toLowerCase() ?? ""

export const isCharge = (code: string | null): boolean => code === SHIPPING_ITEM || code === ADJUSTMENT_ITEM

export const isCanceled = (order: ShopOrder): boolean => order.status === "canceled"

export function wantedLines(order: ShopOrder): WantedLine[] {
  const goods = order.items.map((line) => {
    const returned = line.detail.return_received_quantity + line.detail.return_dismissed_quantity
    return {
      ...{ id: line.id, item_code: itemCodeOf(line), title: lineTitle(line), tax_rate: taxRateOf(line) },
      ...{ kept: line.quantity - returned, value: line.total - line.returned_total, returned },
      price: line.quantity ? line.total / line.quantity : 0,
      ...{ requested: line.detail.return_requested_quantity, ships: line.requires_shipping },
    }
  })
  const shipping = order.shipping_methods
    .filter(({ total }) => total > 0)
    .map((method) => ({
      ...{ id: method.id, item_code: SHIPPING_ITEM, title: method.name, tax_rate: taxRateOf(method) },
      ...{ kept: 1, value: method.total, price: method.total, returned: 0, requested: 0, ships: false },
    }))
  const lines = [...goods, ...shipping]
  return isCanceled(order) ? lines.map((line) => ({ ...line, kept: 0, value: 0, requested: 0 })) : lines
}

export const requestedValue = ({ kept, value, requested }: WantedLine): number =>
  kept ? (value * requested) / kept : 0

/** As if the requested returns had arrived. */
export function withRequestedBack(lines: WantedLine[]): WantedLine[] {
  return lines.map((line) => ({
    ...line,
    ...{ kept: line.kept - line.requested, value: line.value - requestedValue(line) },
    ...{ returned: line.returned + line.requested, requested: 0 },
  }))
}

export const valueOf = (lines: WantedLine[]): number => sum(lines.map(({ value }) => value))

/** What the customer is charged in the end: the lines, less the refunds that were not for a line. */
export function chargedFor(order: ShopOrder, lines: WantedLine[]): number {
  return Math.max(valueOf(lines) - order.credit_line_total, 0)
}

/** Each is rounded, as the bank has it. */
const moved = ({ currency_code }: ShopOrder, movements: { amount: number }[]): number =>
  sum(movements.map(({ amount }) => roundMoney(amount, currency_code)))

export const capturedOn = (order: ShopOrder): number =>
  moved(
    order,
    paymentsOf(order).flatMap(({ captures }) => captures),
  )

export const refundedOn = (order: ShopOrder): number => moved(order, paymentsOf(order).flatMap(refundsOf))
