export type Party = { doctype: "Customer" | "Lead"; name: string }
/** `chosen` is the record's `creation`, if the merchant made the link. */
export type PartyLink = Party & { chosen: string | null }

export type DeliveryStatus = "not_delivered" | "partly_delivered" | "delivered" | "returned"
export type PaymentStatus = "unpaid" | "partly_paid" | "paid" | "refund_due" | "credited"

export type LinkedDocument = {
  doctype: "Sales Order" | "Delivery Note" | "Sales Invoice" | "Payment Entry"
  name: string
  status: string
  docstatus: number
  /** A credit note, a return or a refund. */
  is_return?: boolean
  /** An invoice that also covers something else. */
  shared?: boolean
}

/** How the connector last left an order's Sales Orders. */
export type Booked = {
  /** Their totals, added up. If ERPNext has another sum, someone has changed one. */
  total: number
  /** A fingerprint of the order's lines that they stand for. */
  sold: string
  /** By how much they exceed the order, where a row's rate could not follow. It is credited once invoiced. */
  allowance: number
  /** The connector is in the middle of changing them. */
  following: boolean
  /** An edit may have left units on them that are no longer sold. Those go after their credit note. */
  trimming?: boolean
  /** The refunds and changes that it has booked, which the merchant is then never asked to. */
  events: string[]
}

/** An order as ERPNext sees it. Amounts are in the order's currency. */
export type OrderState = {
  /** The Sales Order's own status, in which "Completed" does not mean paid. */
  status: string
  docstatus: number
  delivery_status: DeliveryStatus
  payment_status: PaymentStatus
  currency: string
  total: number
  paid: number
  outstanding: number
  shipments: { carrier: string | null; tracking_number: string }[]
  documents: LinkedDocument[]
}

/** What a shopper sees of it. */
export type OrderProgress = Pick<OrderState, "delivery_status" | "currency" | "outstanding" | "shipments"> & {
  payment_status: PaymentStatus | "authorized"
}

export type AdminErpnextOrder = {
  skipped: "draft" | "sample" | "before_connection" | null
  sending: boolean
  state: OrderState | null
  documents: (LinkedDocument & { url: string })[]
  problems: { id: string; severity: "error" | "warning"; message: string; advice: string | null; retryable: boolean }[]
  /** A credit note by staff that waits for its refund. */
  refund_offer?: {
    amount: number
    currency_code: string
    credit_notes: string[]
    is_manual: boolean
    problem_id: string
  } | null
  read_at: string | null
}

export type AdminErpnextCustomer = {
  /** `chosen` says that the merchant made the link. */
  party: (Party & { url: string; chosen: boolean }) | null
  /** The Customer Group whose prices they get. Null while no group has prices of its own. */
  prices: { group: string | null } | null
}

export type PartyMatch = Party & { title: string | null; email: string | null }
