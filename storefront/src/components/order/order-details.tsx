import type { ReactNode } from "react"
import type { Order } from "@/lib/data/orders"
import { AddressLines } from "./address-lines"
import { LineSummary } from "./line-summary"
import { OrderProgress } from "./order-progress"
import { Totals } from "./totals"

export function Fact({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <h2 className="font-body mb-2 font-semibold">{title}</h2>
      <div className="text-shop-muted leading-relaxed">{children}</div>
    </div>
  )
}

/** An order's items, totals, addresses and delivery. */
export function OrderDetails({ order }: { order: Order }): ReactNode {
  const delivery = order.shipping_methods?.map(({ name }) => name).join(", ")
  return (
    <div className="space-y-8">
      <OrderProgress orderId={order.id} />
      <div className="rounded-shop space-y-6 border p-5 sm:p-6">
        <LineSummary lines={order.items ?? []} currency={order.currency_code} />
        <Totals of={order} />
      </div>
      <div className="grid gap-6 text-sm sm:grid-cols-3">
        {order.shipping_address && (
          <Fact title="Shipping address">
            <AddressLines address={order.shipping_address} />
          </Fact>
        )}
        {order.billing_address && (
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
