import { variantTitle } from "@helpers/line-titles"
import type { OrderUnits } from "@helpers/order-status"
import type { ReactNode } from "react"

type CardProps = { title: string; date?: string | null; children: ReactNode }

export function OrderCard({ title, date, children }: CardProps): ReactNode {
  return (
    <div className="rounded-shop space-y-3 border p-5 text-sm wrap-anywhere sm:p-6">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 className="font-body text-base font-semibold">{title}</h2>
        {date && <p className="text-shop-muted">{date}</p>}
      </div>
      {children}
    </div>
  )
}

export function nameOf(units: OrderUnits): string {
  return [units.title, variantTitle(units)].filter(Boolean).join(", ")
}

export function UnitList({ items }: { items: (OrderUnits & { reason?: string | null })[] }): ReactNode {
  if (items.length === 0) return null
  return (
    <ul className="text-shop-muted space-y-1">
      {items.map((units) => (
        <li key={units.id}>
          {units.quantity} × {nameOf(units)}
          {units.reason && ` (${units.reason})`}
        </li>
      ))}
    </ul>
  )
}
