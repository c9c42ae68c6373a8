import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import { retrieveProgress } from "@/lib/quotes/data"

const DELIVERY = {
  not_delivered: "Being prepared",
  partly_delivered: "Partly shipped",
  delivered: "Shipped",
  returned: "Returned",
}
const PAYMENT = {
  unpaid: "Not paid yet",
  authorized: "Authorised",
  partly_paid: "Partly paid",
  paid: "Paid",
  refund_due: "Refund on its way",
  credited: "Credited",
}

/** Delivery and payment as ERPNext has them. Nothing for an order that is not there. */
export async function OrderProgress({ orderId }: { orderId: string }): Promise<ReactNode> {
  const progress = await retrieveProgress(orderId)
  if (!progress) return null
  const { delivery_status, payment_status, outstanding, currency, shipments } = progress
  return (
    <section aria-label="Order status" className="rounded-shop bg-shop-surface p-5 text-sm sm:p-6">
      <dl className="grid gap-6 sm:grid-cols-2">
        <div>
          <dt className="text-shop-muted">Delivery</dt>
          <dd className="text-base font-semibold">{DELIVERY[delivery_status]}</dd>
          {shipments.map(({ carrier, tracking_number }, index) => (
            <dd key={index} className="wrap-anywhere">
              {carrier ?? "Tracking number"}: {tracking_number}
            </dd>
          ))}
        </div>
        <div>
          <dt className="text-shop-muted">Payment</dt>
          <dd className="text-base font-semibold">{PAYMENT[payment_status]}</dd>
          {outstanding > 0 && <dd>{formatMoney(outstanding, currency)} open</dd>}
        </div>
      </dl>
    </section>
  )
}
