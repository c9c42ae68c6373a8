import type { PickupLocation } from "./pickup"

/** The storefront's page of an order. The storefront adds the visitor's country, so a mailed link outlives a region. */
export const orderPath = (orderId: string): string => `/order/${orderId}`

/** The longest note that a shopper can add to a return. */
export const NOTE_LENGTH = 1000

export type PaymentState =
  | "free"
  | "unpaid"
  | "processing"
  | "failed"
  | "authorized"
  | "partly_paid"
  | "paid"
  | "refund_due"
  | "partly_refunded"
  | "refunded"
  | "credited"
  | "canceled"

/** `none` is for an order in which nothing is shipped, such as a download. */
export type DeliveryState =
  | "none"
  | "preparing"
  | "partly_shipped"
  | "shipped"
  | "delivered"
  | "ready_for_pickup"
  | "picked_up"
  | "returned"
  | "canceled"

/** `id` is the line item's. */
export type OrderUnits = { id: string; title: string; variant_title: string | null; quantity: number }

/** `url` is an http or https address, if there is one. */
export type Tracking = { number: string; url: string | null; carrier: string | null }

export type Parcel = {
  /** The fulfillment's. A parcel that only ERPNext knows has its tracking number here. */
  id: string
  state: "packed" | "shipped" | "delivered" | "ready_for_pickup" | "picked_up"
  /** When it reached that state. */
  since: string | null
  items: OrderUnits[]
  tracking: Tracking[]
}

export type OrderReturn = {
  id: string
  state: "requested" | "partially_received" | "received" | "canceled"
  requested_at: string
  items: (OrderUnits & { reason: string | null })[]
}

/** An order as its shopper sees it. Amounts are in major units, rounded to the currency. */
export type OrderStatus = {
  id: string
  /** Without the "#". */
  number: string
  currency_code: string
  placed_at: string
  canceled_at: string | null
  payment: { state: PaymentState; paid: number; refunded: number; outstanding: number }
  refunds: { id: string; amount: number; created_at: string }[]
  delivery: DeliveryState
  pickup: PickupLocation | null
  parcels: Parcel[]
  returns: OrderReturn[]
  /** What the shopper has, and has not asked to return yet. */
  returnable: OrderUnits[]
}

/** What `GET /store/order-status/:id` answers. The instructions are there while a manual payment is due. */
export type StoreOrderStatus = OrderStatus & {
  payment_instructions: { name: string; instructions: string; reference: string } | null
}

/** A document that the shopper can download. `id` is safe in a path, which its `number` need not be. */
export type OrderInvoice = { id: string; number: string; kind: "invoice" | "credit_note" }
