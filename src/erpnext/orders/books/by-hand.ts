import type { OrderLink } from "../../../modules/erpnext-order/service"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import { booksCorrections } from "../../../modules/erpnext/settings/books"
import { paymentsOf, refundsOf, type ShopOrder } from "../read-order"

type Link = Pick<OrderLink, "submitted_at" | "handled">
type Change = ShopOrder["changes"][number]
type Switch = "book_edits" | "book_returns"

/** Marks a change that a document in ERPNext caused. */
export const MADE_IN_ERPNEXT = "erpnext"

/** The settings that each kind of change needs. */
const NEEDS: Record<string, Switch[] | undefined> = {
  edit: ["book_edits"],
  return_request: ["book_returns"],
  exchange: ["book_edits", "book_returns"],
  claim: ["book_edits", "book_returns"],
}

/** The edits, returns, exchanges and claims that the order's first Sales Order does not show. */
export function changesSince({ changes }: ShopOrder, { submitted_at }: Link): Change[] {
  const sent = submitted_at ? new Date(submitted_at).toISOString() : ""
  return changes.filter(
    ({ change_type, created_by, confirmed_at }) =>
      NEEDS[change_type ?? ""] && created_by !== MADE_IN_ERPNEXT && confirmed_at > sent,
  )
}

/**
 * Whether the merchant books this order's refunds, returns and edits. Once they have been asked to book one, the rest
 * stay theirs, because the connector cannot tell how they did it.
 */
export function isByHand(order: ShopOrder, link: Link, settings: ErpnextSettings): boolean {
  const refunds = paymentsOf(order).flatMap(refundsOf)
  const hasReturns = order.changes.some(
    ({ change_type, created_by }) => change_type === "return_receive" && created_by !== MADE_IN_ERPNEXT,
  )
  return (
    !booksCorrections(settings) ||
    (order.status === "canceled" && !settings.book_cancellations) ||
    [...refunds, ...order.changes].some(({ id }) => link.handled.includes(id)) ||
    (refunds.length > 0 && !settings.book_refunds) ||
    (hasReturns && !settings.book_returns) ||
    changesSince(order, link).some(({ change_type }) => NEEDS[change_type ?? ""]?.some((key) => !settings[key]))
  )
}
