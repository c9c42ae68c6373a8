import { createHash } from "node:crypto"
import type { OrderLink } from "../../../modules/erpnext-order/service"
import type { Booked } from "../../../modules/erpnext-order/types"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import { roundMoney, sum, toMinor } from "../plan/money"
import { type ShopOrder, soldTotal } from "../read-order"
import { totalOf } from "../state/balance"
import { type Documents, submittedOrders } from "../state/documents"
import { changesSince } from "./by-hand"
import { keepAsWanted, type Position, positionsOf } from "./positions"
import { isCanceled, type WantedLine, wantedLines } from "./wanted"

export type Sides = {
  order: ShopOrder
  documents: Documents
  link: Pick<OrderLink, "booked" | "submitted_at" | "handled">
  settings: ErpnextSettings
}

/** An order on both sides, which is all that the plans go by. */
export type Standing = Sides & {
  currency: string
  booked: Booked
  lines: WantedLine[]
  positions: Position[]
  /** The order has changed in Medusa since its Sales Orders last followed it, or staff changed them halfway. */
  isEdited: boolean
  /** Nobody else has changed what its Sales Orders add up to. */
  isAsLeft: boolean
  /** Its rows add up to its total. A quote's may not: it can have added tax, fixed charges or a discount on the whole. */
  isPlain: boolean
}

export function fingerprintOf({ items, shipping_methods, currency_code }: ShopOrder): string {
  const lines = [
    ...items,
    ...shipping_methods.filter(({ total }) => total > 0).map((each) => ({ ...each, quantity: 1 })),
  ]
  const parts = lines.map(({ id, quantity, total }) => `${id} ${quantity} ${toMinor(total, currency_code)}`)
  return createHash("sha256").update(parts.sort().join()).digest("base64url")
}

export const orderedTotal = (documents: Documents): number =>
  roundMoney(sum(submittedOrders(documents).map(totalOf)), documents.order.currency)

/** For an order that has not been followed yet. */
function asSent({ order, documents, link }: Sides): Booked {
  const isChanged = changesSince(order, link).length > 0
  const total = isChanged ? orderedTotal(documents) : roundMoney(soldTotal(order), order.currency_code)
  return { total, sold: isChanged ? "" : fingerprintOf(order), allowance: 0, following: false, events: [] }
}

export function toStanding(sides: Sides, lines = wantedLines(sides.order)): Standing {
  const { order, documents, link } = sides
  const currency = order.currency_code
  const booked = link.booked ?? asSent(sides)
  const isAsLeft = booked.following || toMinor(booked.total, currency) === toMinor(orderedTotal(documents), currency)
  const isUnfinished = booked.following || Boolean(booked.trimming)
  const isEdited = booked.sold !== fingerprintOf(order) || (isUnfinished && !isAsLeft)
  const positions = keepAsWanted(positionsOf(documents), lines, isEdited || isUnfinished)
  return {
    ...{ ...sides, currency, booked, lines, isEdited, isAsLeft },
    positions: isCanceled(order) ? positions.map((row) => ({ ...row, kept: 0 })) : positions,
    isPlain: submittedOrders(documents).every(
      (each) => toMinor(each.total, currency) === toMinor(totalOf(each), currency),
    ),
  }
}
