import type { OrderLink } from "../../modules/erpnext-order/service"
import type { ErpnextSettings } from "../../modules/erpnext/settings"
import { changesSince, isByHand } from "../orders/books/by-hand"
import { formatMoney } from "../orders/plan/money"
import { isManual, paymentsOf, type ShopOrder } from "../orders/read-order"
import { isReceipt } from "../orders/state/balance"
import { type Document, type Documents, isSubmitted } from "../orders/state/documents"
import { findRefundOffer } from "../orders/state/offer-refund"
import type { Cause, Difference } from "./types"

type Sides = {
  order: ShopOrder
  documents: Documents
  link: Pick<OrderLink, "submitted_at" | "handled"> | null
  settings: ErpnextSettings
}
/** `sign` is 1 for a document that raises the figure, and -1 for one that lowers it. */
type Counted = Document & { doctype: string; sign: number }

export function toCause(code: Cause["code"], message: string, advice: string, more: Partial<Cause> = {}): Cause {
  return { code, message, advice, mend: "send", document: null, setting: null, ...more }
}

const about = ({ doctype, name }: Counted): Partial<Cause> => ({ document: { doctype, name } })

/** The documents that a figure is made of, newest first. */
function behind(
  { figure, item_code }: Difference,
  { order, linked, deliveries, invoices, payments }: Documents,
): Counted[] {
  const signed = (doctype: string, docs: (Document & { is_return?: boolean })[]): Counted[] =>
    docs.map((doc) => ({ ...doc, doctype, sign: doc.is_return ? -1 : 1 }))
  const hasItem = ({ rows }: { rows: { item_code: string | null }[] }): boolean =>
    !item_code || rows.some((row) => row.item_code?.toLowerCase() === item_code.toLowerCase())
  const moved = [
    ...signed("Delivery Note", deliveries.filter(hasItem)),
    ...signed(
      "Sales Invoice",
      invoices.filter((each) => each.update_stock && hasItem(each)),
    ),
  ]
  const all = {
    ordered: [...signed("Sales Order", [order, ...linked]), ...moved.filter(({ sign }) => sign < 0)],
    delivered: moved,
    invoiced: signed("Sales Invoice", invoices),
    paid: signed("Payment Entry", payments.filter(isReceipt)),
    refunded: signed(
      "Payment Entry",
      payments.filter((each) => !isReceipt(each)),
    ),
  }
  return all[figure].sort((a, b) => b.creation.localeCompare(a.creation))
}

/** A draft or a cancelled document that would close the gap. */
export function causeInDocuments(difference: Difference, { documents }: Sides): Cause | null {
  const missing = behind(difference, documents).filter(
    ({ sign }) => sign === Math.sign(difference.medusa - difference.erpnext),
  )
  const draft = missing.find(({ docstatus }) => docstatus === 0)
  if (draft)
    return toCause(
      "draft",
      `${draft.doctype} ${draft.name} is still a draft.`,
      "Submit it in ERPNext, or delete it and sync the order.",
      about(draft),
    )
  const gone = missing.find(
    ({ docstatus, name }) => docstatus === 2 && missing.every((other) => other.amended_from !== name),
  )
  return gone
    ? toCause(
        "cancelled",
        `${gone.doctype} ${gone.name} was cancelled in ERPNext.`,
        "Amend and submit it there. If it is one that the shop makes, syncing the order makes a new one.",
        about(gone),
      )
    : null
}

function causeOfPayout(order: ShopOrder, entry: Counted): Cause {
  const advice = paymentsOf(order).every(isManual)
    ? "Record the same amount with Refund on the order's page. That moves no money, and is not booked again."
    : "If the customer has the money, do not refund in Medusa, which would pay it again. Otherwise refund there: it is not booked twice."
  return toCause(
    "changed",
    `${entry.name} pays money back in ERPNext that Medusa has not refunded.`,
    advice,
    about(entry),
  )
}

/** Something that staff did in ERPNext, and that Medusa does not have. */
export function causeOfStaff(difference: Difference, { order, documents, link, settings }: Sides): Cause | null {
  const { figure, medusa, erpnext } = difference
  const theirs = behind(difference, documents).filter((each) => isSubmitted(each) && !each.medusa_event_id)
  const extra = theirs.find(({ sign, doctype }) => sign === Math.sign(erpnext - medusa) && doctype !== "Sales Order")
  if (!extra) return null
  if (figure === "refunded") return causeOfPayout(order, extra)
  if (figure === "paid") {
    const advice =
      "Medusa marks a manual payment as paid once all of it has come. For a part, or for too much, settle it with the customer."
    return toCause(
      "changed",
      `${extra.name} books a payment in ERPNext that Medusa does not have.`,
      advice,
      about(extra),
    )
  }
  if (figure === "invoiced" && extra.sign < 0) {
    const offer = findRefundOffer(order, documents, link?.handled ?? [])
    if (!offer)
      return toCause(
        "changed",
        `Credit note ${extra.name} was made in ERPNext, and Medusa has no refund for it.`,
        "If it is right, lower the order in Medusa by a refund or an edit. Otherwise cancel it.",
        about(extra),
      )
    const message = `Credit note ${offer.credit_notes.join(", ")} waits for its refund of ${formatMoney(offer.amount, order.currency_code)}.`
    return settings.offer_refunds
      ? toCause("refund_due", message, "Refund it, and the payment is booked against it.", {
          ...about(extra),
          mend: "refund",
        })
      : toCause("refund_due", message, "Refund that amount on the order's page.", {
          ...about(extra),
          setting: "offer_refunds",
        })
  }
  if (extra.sign > 0 || settings.take_returns) return null
  const advice = "Receive the return in Medusa, or turn that setting on and sync the order."
  return toCause(
    "setting",
    `${extra.name} takes goods back, and returns made in ERPNext are not received in Medusa.`,
    advice,
    { ...about(extra), setting: "take_returns" },
  )
}

const off = (setting: keyof ErpnextSettings, what: string): Cause =>
  toCause(
    "setting",
    `${what} are not sent to ERPNext, because that is turned off.`,
    "Book it there by hand, or turn the setting on and sync the order.",
    { setting },
  )

/** A setting that keeps a document from being made, or else a document that says something other than the order. */
export function causeInSettings(difference: Difference, { order, documents, link, settings }: Sides): Cause | null {
  const { figure, medusa, erpnext } = difference
  const sent = link ?? { submitted_at: null, handled: [] }
  const changed = (...types: string[]): boolean =>
    changesSince(order, sent).some(({ change_type }) => types.includes(change_type ?? ""))
  const isRefunded = paymentsOf(order).some(({ refunds }) => refunds.length)
  if (figure === "delivered" && medusa > erpnext)
    return settings.book_deliveries ? null : off("book_deliveries", "Shipments")
  if (figure === "paid") return null
  if (order.status === "canceled" && !settings.book_cancellations)
    return off("book_cancellations", "The reversals for a cancelled order")
  if (["refunded", "invoiced"].includes(figure) && isRefunded && !settings.book_refunds)
    return off("book_refunds", "Refunds")
  if (figure !== "refunded" && changed("return_request", "exchange", "claim") && !settings.book_returns)
    return off("book_returns", "Returns")
  if (figure !== "refunded" && changed("edit", "exchange", "claim") && !settings.book_edits)
    return off("book_edits", "Edits")
  if (isByHand(order, sent, settings))
    return toCause(
      "setting",
      "This order's refunds, returns and edits are booked by hand, and one is missing.",
      "Book it in ERPNext.",
    )

  const [newest] = behind(difference, documents).filter(
    (each) => isSubmitted(each) && (figure === "ordered" ? each.sign > 0 : !each.medusa_event_id),
  )
  if (!newest || !["ordered", "invoiced"].includes(figure)) return null
  const did = newest.status === "Closed" ? "was closed before all of it was delivered" : "does not match the order"
  const advice =
    newest.status === "Closed"
      ? "Re-open it in ERPNext, or edit the order in Medusa to match."
      : "If someone changed it in ERPNext, change it back there, or edit the order in Medusa to match."
  return toCause("changed", `${newest.doctype} ${newest.name} ${did}.`, advice, about(newest))
}
