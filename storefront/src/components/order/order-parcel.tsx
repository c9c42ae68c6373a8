import type { Parcel, Tracking } from "@helpers/order-status"
import type { ReactNode } from "react"
import { OrderCard, UnitList } from "./order-card"
import { dateOf, DELIVERY } from "./order-words"

function TrackingLine({ number, url, carrier }: Tracking): ReactNode {
  if (!url) return `${carrier ?? "Tracking number"}: ${number}`
  return (
    <a href={url} target="_blank" rel="noreferrer" className="text-link inline-block py-1 font-medium">
      Track {carrier} parcel {number}
      <span className="sr-only"> (opens in a new tab)</span>
    </a>
  )
}

/** `position` tells apart the parcels of an order that has several. */
export function OrderParcel({ parcel, position }: { parcel: Parcel; position?: number }): ReactNode {
  const { state, since, tracking, items } = parcel
  const name = state === "ready_for_pickup" || state === "picked_up" ? "Items" : `Parcel ${position ?? ""}`.trim()
  return (
    <OrderCard title={`${name} ${DELIVERY[state].toLowerCase()}`} date={since && dateOf(since)}>
      {tracking.map((each, index) => (
        <p key={index}>
          <TrackingLine {...each} />
        </p>
      ))}
      <UnitList items={items} />
    </OrderCard>
  )
}
