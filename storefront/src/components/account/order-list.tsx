import type { HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import { dateOf } from "../order/order-words"
import { Picture } from "../ui/picture"
import { ButtonLink, ShopLink } from "../ui/shop-link"
import { NothingYet } from "./account-page"

type Order = HttpTypes.StoreOrder

const PROGRESS: Record<string, string> = {
  partially_fulfilled: "Being packed",
  fulfilled: "Packed",
  partially_shipped: "Partly shipped",
  shipped: "Shipped",
  partially_delivered: "Partly delivered",
  delivered: "Delivered",
}

export function orderName(order: Order): string {
  return `Order #${order.custom_display_id ?? order.display_id}`
}

function orderSummary(order: Order): string {
  const progress = order.payment_status === "refunded" ? "Refunded" : PROGRESS[order.fulfillment_status]
  return `${dateOf(order.created_at)} · ${order.status === "canceled" ? "Cancelled" : (progress ?? "Confirmed")}`
}

export function OrderList({ orders }: { orders: Order[] }): ReactNode {
  if (orders.length === 0) {
    return (
      <NothingYet text="No orders yet. Those that you place while signed in appear here.">
        <ButtonLink href="/store">Start shopping</ButtonLink>
      </NothingYet>
    )
  }
  return (
    <ul className="rounded-shop divide-y overflow-hidden border">
      {orders.map((order) => (
        <li key={order.id}>
          <ShopLink
            href={`/account/orders/${order.id}`}
            className="hover:bg-ui-bg-base-hover flex items-center gap-4 p-4 text-sm -outline-offset-2"
          >
            <Picture source={order.items?.[0]?.thumbnail} className="rounded-field size-14 shrink-0 border" />
            <div className="flex-1">
              <p className="font-medium">{orderName(order)}</p>
              <p className="text-shop-muted">{orderSummary(order)}</p>
            </div>
            <p className="shrink-0">{formatMoney(order.total + (order.credit_line_total ?? 0), order.currency_code)}</p>
          </ShopLink>
        </li>
      ))}
    </ul>
  )
}
