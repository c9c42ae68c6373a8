import { orderPath, type StoreOrderStatus } from "@helpers/order-status"
import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import { ButtonLink } from "../ui/shop-link"
import { AddressLines } from "./address-lines"
import { OrderCard, UnitList } from "./order-card"
import { OrderParcel } from "./order-parcel"
import { OrderSummary } from "./order-summary"
import { dateOf, RETURN } from "./order-words"
import { Row } from "./totals"

/** What has happened to an order, and what the shopper can do next. */
export function OrderStatus({ status }: { status: StoreOrderStatus }): ReactNode {
  const { payment_instructions: manual, pickup, delivery, parcels } = status
  return (
    <div className="space-y-4">
      <OrderSummary status={status} />
      {manual && (
        <OrderCard title={`How to pay: ${manual.name}`}>
          <p className="whitespace-pre-line">{manual.instructions || "The shop will tell you how to pay."}</p>
          <dl className="max-w-xs space-y-1 font-medium">
            <Row label="Amount" value={formatMoney(status.payment.outstanding, status.currency_code)} />
            <Row label="Reference" value={manual.reference} />
          </dl>
        </OrderCard>
      )}
      {pickup && (delivery === "preparing" || delivery === "ready_for_pickup") && (
        <OrderCard title={`Pick up at ${pickup.name}`}>
          {pickup.address && <AddressLines address={pickup.address} />}
          <p className="text-shop-muted">
            {delivery === "preparing"
              ? "Please wait until this page says that your order is ready."
              : `Bring your order number, #${status.number}.`}
          </p>
        </OrderCard>
      )}
      {parcels.map((parcel, index) => (
        <OrderParcel key={parcel.id} parcel={parcel} position={parcels.length > 1 ? index + 1 : undefined} />
      ))}
      {status.returns.map(({ id, state, requested_at, items }) => (
        <OrderCard key={id} title={RETURN[state][0]} date={`Asked on ${dateOf(requested_at)}`}>
          {RETURN[state][1] && <p>{RETURN[state][1]}</p>}
          <UnitList items={items} />
        </OrderCard>
      ))}
      {status.returnable.length > 0 && (
        <ButtonLink href={`${orderPath(status.id)}/return`} variant="secondary">
          Ask for a return
        </ButtonLink>
      )}
    </div>
  )
}
