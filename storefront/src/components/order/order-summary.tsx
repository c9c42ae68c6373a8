import type { StoreOrderStatus } from "@helpers/order-status"
import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import { dateOf, DELIVERY, PAYMENT } from "./order-words"

function State({ name, value, notes }: { name: string; value: string; notes: unknown[] }): ReactNode {
  return (
    <div>
      <dt className="text-shop-muted">{name}</dt>
      <dd className="text-base font-semibold">{value}</dd>
      {notes.map((note, index) => typeof note === "string" && <dd key={index}>{note}</dd>)}
    </div>
  )
}

/** Delivery and payment at a glance. */
export function OrderSummary({ status }: { status: StoreOrderStatus }): ReactNode {
  const { delivery, payment, refunds, canceled_at } = status
  const money = (amount: number): string => formatMoney(amount, status.currency_code)
  const [paymentName, meaning] = PAYMENT[payment.state]
  return (
    <section aria-label="Order status" className="rounded-shop bg-shop-surface p-5 text-sm sm:p-6">
      <dl className="grid gap-6 sm:grid-cols-2">
        {delivery !== "none" && (
          <State
            name={canceled_at ? "Order" : status.pickup ? "Pickup" : "Delivery"}
            value={DELIVERY[delivery]}
            notes={[canceled_at && `On ${dateOf(canceled_at)}`]}
          />
        )}
        <State
          name="Payment"
          value={paymentName}
          notes={[
            meaning,
            payment.outstanding > 0 && `${money(payment.outstanding)} to pay`,
            ...refunds.map(({ amount, created_at }) => `${money(amount)} refunded on ${dateOf(created_at)}`),
            refunds.length > 0 && "A refund can take up to 10 days to reach your account.",
          ]}
        />
      </dl>
    </section>
  )
}
