import { distinct } from "../../helpers/lists"
import type { DeliveryStatus, OrderProgress, OrderState } from "../../modules/erpnext-order/types"
import { isManual, paymentsOf, type ShopOrder } from "./read-order"

const STAGES: DeliveryStatus[] = ["not_delivered", "partly_delivered", "delivered", "returned"]

function shippedInMedusa({ items }: ShopOrder): DeliveryStatus {
  if (!items.some(({ detail }) => detail.shipped_quantity > 0)) return "not_delivered"
  const isOut = (line: ShopOrder["items"][number]): boolean =>
    !line.requires_shipping || line.detail.shipped_quantity >= line.quantity
  return items.every(isOut) ? "delivered" : "partly_delivered"
}

/** What a shopper sees. An order can be shipped on either side, so the one that is further along counts. */
export function toProgress(order: ShopOrder, state: OrderState): OrderProgress {
  const { payment_status, currency, outstanding } = state
  const stage = Math.max(...[state.delivery_status, shippedInMedusa(order)].map((one) => STAGES.indexOf(one)))
  const labels = order.fulfillments.flatMap((each) => (each.shipped_at && !each.canceled_at ? each.labels : []))
  const own = distinct(labels.map((label) => label.tracking_number))
    .filter((number) => state.shipments.every((shipment) => shipment.tracking_number !== number))
    .map((tracking_number) => ({ carrier: null, tracking_number }))
  const shipments = [...state.shipments, ...own]
  const progress = { delivery_status: STAGES[stage], payment_status, currency, outstanding, shipments }
  // ERPNext knows of a card payment only once it is captured, but the shopper has nothing left to do.
  const hasCard = paymentsOf(order).some((payment) => !isManual(payment) && !payment.canceled_at)
  return hasCard && outstanding > 0 ? { ...progress, payment_status: "authorized", outstanding: 0 } : progress
}
