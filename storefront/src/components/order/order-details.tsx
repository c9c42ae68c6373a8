import type { ReactNode } from "react"
import { type Order, retrieveOrderStatus } from "@/lib/data/orders"
import { Notice } from "../ui/notice"
import { AddressLines } from "./address-lines"
import { LineSummary } from "./line-summary"
import { OrderInvoices } from "./order-invoices"
import { OrderStatus } from "./order-status"
import { Totals } from "./totals"

export function Fact({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <h2 className="font-body mb-2 font-semibold">{title}</h2>
      <div className="text-shop-muted leading-relaxed">{children}</div>
    </div>
  )
}

/** Medusa takes received returns off the totals, but not off the lines. */
function keptLines({ items }: Order): NonNullable<Order["items"]> {
  return (items ?? []).flatMap((line) => {
    const { return_received_quantity = 0, return_dismissed_quantity = 0 } = line.detail ?? {}
    const quantity = line.quantity - return_received_quantity - return_dismissed_quantity
    return quantity > 0 ? [{ ...line, quantity }] : []
  })
}

/** An order's state, items, totals and addresses. */
export async function OrderDetails({ order }: { order: Order }): Promise<ReactNode> {
  const status = await retrieveOrderStatus(order.id).catch(() => undefined)
  const delivery = order.shipping_methods?.map(({ name }) => name).join(", ")
  const isReduced = status?.returns.some(({ state }) => state === "received" || state === "partially_received")
  return (
    <div className="space-y-8">
      {status && <OrderStatus status={status} />}
      {status === undefined && (
        <Notice kind="error">We cannot show payment and delivery right now. Reload the page in a moment.</Notice>
      )}
      <div className="rounded-shop space-y-6 border p-5 sm:p-6">
        {isReduced && <p className="text-shop-muted text-sm">Your order without the returned items:</p>}
        <LineSummary lines={keptLines(order)} currency={order.currency_code} />
        <Totals of={order} />
      </div>
      <OrderInvoices orderId={order.id} />
      <div className="grid gap-6 text-sm wrap-anywhere sm:grid-cols-3">
        {order.shipping_address?.address_1 && !status?.pickup && status?.delivery !== "none" && (
          <Fact title="Shipping address">
            <AddressLines address={order.shipping_address} />
          </Fact>
        )}
        {order.billing_address?.address_1 && (
          <Fact title="Billing address">
            <AddressLines address={order.billing_address} />
          </Fact>
        )}
        <div className="space-y-6">
          <Fact title="Contact">{order.email}</Fact>
          {delivery && <Fact title="Delivery">{delivery}</Fact>}
        </div>
      </div>
    </div>
  )
}
