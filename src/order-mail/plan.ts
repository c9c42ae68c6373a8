import type { OrderReturn, Parcel } from "../helpers/order-status"
import type { Occasion } from "../mail/occasions"
import type { Template } from "../mail/templates"
import type { Letter } from "../modules/mail/types"
import { newOrderLetter, returnRequestLetter } from "./letters/merchant"
import * as shopper from "./letters/shopper"
import type { MailedOrder } from "./read-order"

export type PlannedMail = {
  template: Template
  /** The order, fulfillment, refund or return. Each gets a template's mail once. */
  about: string
  /** What may announce it. The first that has a `no_notification` of its own decides that. */
  occasions: Occasion[]
  /** When it happened. Null for what is worth a mail only at the moment it is announced. */
  at: string | null
  no_notification?: boolean | null
  letter: Letter
}

function parcelMails(order: MailedOrder, parcel: Parcel): PlannedMail[] {
  const { id, state, since } = parcel
  const fulfillment = order.fulfillments.find((each) => each?.id === id)
  if (!fulfillment || state === "picked_up") return []
  if (state === "ready_for_pickup") {
    // A Delivery Note says that the goods have been handed over, and its shipment follows in a moment.
    if (fulfillment.metadata?.erpnext_document) return []
    const occasions: Occasion[] = [`packed:${id}`, `packed:${order.status.id}`]
    return [
      {
        template: "order-ready-for-pickup",
        about: id,
        occasions,
        at: since,
        letter: shopper.pickupLetter(order, parcel),
      },
    ]
  }
  // Only ERPNext knows that a parcel which was packed in Medusa has left, and under which number.
  if (state === "packed" && order.status.delivery !== "shipped") return []
  const elsewhere = state === "packed" ? order.status.parcels.filter((each) => !each.since) : []
  const letter = shopper.shippedLetter(order, {
    ...parcel,
    tracking: [parcel, ...elsewhere].flatMap((each) => each.tracking),
  })
  return [
    {
      template: "order-shipped",
      about: id,
      occasions: [`shipped:${id}`],
      at: state === "shipped" ? since : null,
      letter,
    },
  ]
}

/** A claim's or an exchange's return is a part of something else, and the merchant knows of one that they made. */
function returnMails(order: MailedOrder, asked: OrderReturn): PlannedMail[] {
  const stored = order.returns.find(({ id }) => id === asked.id)
  if (!stored || stored.claim_id || stored.exchange_id || asked.state !== "requested") return []
  const { id, no_notification, created_by } = stored
  const base = { about: id, occasions: [`returning:${id}` as const], at: asked.requested_at, no_notification }
  const mails: PlannedMail[] = [{ ...base, template: "return-requested", letter: shopper.returnLetter(order, asked) }]
  if (!created_by)
    mails.push({ ...base, template: "merchant-return-request", letter: returnRequestLetter(order, asked) })
  return mails
}

/** Cancelling an order refunds it without an event. A pending refund may still fail. */
function refundMails(order: MailedOrder): PlannedMail[] {
  const stored = order.payment_collections.flatMap((each) => each?.payments ?? []).flatMap(({ refunds }) => refunds)
  return order.status.refunds
    .filter(({ id }) => stored.some((each) => each.id === id && each.status === "succeeded"))
    .map(({ id, amount, created_at }) => ({
      template: "order-refunded",
      about: id,
      occasions: [`refunded:${order.status.id}`, `canceled:${order.status.id}`],
      at: created_at,
      letter: shopper.refundedLetter(order, amount),
    }))
}

/** Every mail that the order's present state calls for, whether it has been sent or not. */
export function planMails(order: MailedOrder): PlannedMail[] {
  const { id, placed_at, canceled_at, parcels, returns } = order.status
  const placed = { about: id, occasions: [`placed:${id}` as const], at: placed_at }
  const canceled = { about: id, occasions: [`canceled:${id}` as const], at: canceled_at }
  const mails: PlannedMail[] = canceled_at
    ? [{ ...canceled, template: "order-canceled", letter: shopper.canceledLetter(order) }]
    : [{ ...placed, template: "order-confirmed", letter: shopper.confirmedLetter(order) }]
  return [
    ...mails,
    { ...placed, template: "merchant-new-order", letter: newOrderLetter(order) },
    ...parcels.flatMap((parcel) => parcelMails(order, parcel)),
    ...returns.flatMap((asked) => returnMails(order, asked)),
    ...refundMails(order),
  ]
}
