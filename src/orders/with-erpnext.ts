import type { MedusaContainer } from "@medusajs/framework/types"
import type { DeliveryState, OrderStatus, Parcel } from "../helpers/order-status"
import { ERPNEXT_MODULE } from "../modules/erpnext"
import { ERPNEXT_ORDER_MODULE } from "../modules/erpnext-order"
import type ErpnextOrderModuleService from "../modules/erpnext-order/service"
import type { OrderState } from "../modules/erpnext-order/types"
import type ErpnextModuleService from "../modules/erpnext/service"

/** What was last read of the order's Sales Order, if that is submitted. */
export async function readErpnextState(container: MedusaContainer, orderId: string): Promise<OrderState | null> {
  if (!(await container.resolve<ErpnextModuleService>(ERPNEXT_MODULE).getConnectedAt())) return null
  const link = await container.resolve<ErpnextOrderModuleService>(ERPNEXT_ORDER_MODULE).findOrderLink(orderId)
  return link?.state?.docstatus === 1 ? link.state : null
}

/** ERPNext knows of transfers and credit notes. Only Medusa knows of a card's hold, and it hears of a capture first. */
function paymentWith({ payment }: OrderStatus, books: OrderState): OrderStatus["payment"] {
  const { payment_status: state, paid, outstanding } = books
  if (state === "refund_due" || state === "credited") {
    return payment.refunded > 0 ? payment : { ...payment, state, outstanding: 0 }
  }
  if (payment.outstanding === 0 || paid < payment.paid) return payment
  return { ...payment, state: state === "unpaid" && payment.state === "failed" ? "failed" : state, paid, outstanding }
}

/** An order can be shipped on either side, so the one that is further along counts. */
function deliveryWith({ delivery, pickup }: OrderStatus, { delivery_status }: OrderState): DeliveryState {
  if (delivery === "none") return delivery
  if (delivery_status === "returned") return "returned"
  if (delivery_status === "partly_delivered" && delivery === "preparing" && !pickup) return "partly_shipped"
  const isBehind = ["preparing", "partly_shipped", "ready_for_pickup"].includes(delivery)
  return delivery_status === "delivered" && isBehind ? (pickup ? "picked_up" : "shipped") : delivery
}

function parcelsWith({ parcels }: OrderStatus, { shipments }: OrderState): Parcel[] {
  const carriers = new Map(shipments.map(({ tracking_number, carrier }) => [tracking_number.trim(), carrier]))
  const known = parcels.flatMap(({ tracking }) => tracking.map(({ number }) => number))
  const named = parcels.map((parcel) => ({
    ...parcel,
    tracking: parcel.tracking.map((each) => ({ ...each, carrier: carriers.get(each.number) ?? null })),
  }))
  const others = [...carriers]
    .filter(([number]) => !known.includes(number))
    .map(([number, carrier]): Parcel => {
      return { id: number, state: "shipped", since: null, items: [], tracking: [{ number, url: null, carrier }] }
    })
  return [...named, ...others]
}

export function withErpnext(status: OrderStatus, books: OrderState | null): OrderStatus {
  if (!books || status.canceled_at) return status
  const delivery = deliveryWith(status, books)
  return {
    ...status,
    payment: paymentWith(status, books),
    delivery,
    parcels: parcelsWith(status, books),
    returnable: delivery === "returned" ? [] : status.returnable,
  }
}
