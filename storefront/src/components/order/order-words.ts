import type { DeliveryState, OrderReturn, Parcel, PaymentState } from "@helpers/order-status"

export const dateOf = (moment: string | Date): string =>
  new Date(moment).toLocaleDateString("en", { dateStyle: "long" })

export const DELIVERY: Record<Exclude<DeliveryState, "none"> | Parcel["state"], string> = {
  preparing: "Being prepared",
  packed: "Packed",
  partly_shipped: "Partly shipped",
  shipped: "Shipped",
  delivered: "Delivered",
  ready_for_pickup: "Ready for pickup",
  picked_up: "Picked up",
  returned: "Returned",
  canceled: "Cancelled",
}

export const PAYMENT: Record<PaymentState, [name: string, meaning?: string]> = {
  free: ["Nothing to pay"],
  unpaid: ["Not paid yet"],
  processing: [
    "Processing",
    "Your bank has not confirmed the payment yet. This can take a few days. Do not pay again.",
  ],
  failed: ["Payment failed", "No money was taken. Contact the shop to pay another way."],
  authorized: ["Authorised", "The amount is reserved, and the shop will collect it."],
  partly_paid: ["Partly paid"],
  paid: ["Paid"],
  refund_due: ["Refund due", "The shop has not sent the refund yet."],
  partly_refunded: ["Partly refunded"],
  refunded: ["Refunded"],
  credited: ["Credited"],
  canceled: ["Not charged"],
}

export const RETURN: Record<OrderReturn["state"], [name: string, meaning?: string]> = {
  requested: ["Return requested", "Keep the items until the shop tells you how to send them back."],
  partially_received: ["Return partly received"],
  received: ["Return received"],
  canceled: ["Return cancelled", "The shop has closed this request. Contact it if you have questions."],
}
