import { TOTAL_LABELS, totalRows } from "@helpers/total-rows"
import type { ReactNode } from "react"
import type { Cart } from "@/lib/data/cart"
import type { Order } from "@/lib/data/orders"
import { formatMoney } from "@/lib/money"

export function Row({ label, value, className = "" }: { label: string; value: string; className?: string }): ReactNode {
  return (
    <div className={`flex justify-between gap-4 ${className}`}>
      <dt>{label}</dt>
      <dd className="text-right">{value}</dd>
    </div>
  )
}

/** An order shows what was sold, so a refund does not lower its total. */
export function Totals({ of }: { of: Cart | Order }): ReactNode {
  const isOrder = "display_id" in of
  const { rows, total, includedTax } = totalRows(of, { beforeCredits: isOrder })
  const money = (amount: number): string => (amount < 0 ? "−" : "") + formatMoney(Math.abs(amount), of.currency_code)
  const ships = of.items?.some(({ requires_shipping }) => requires_shipping)
  const noCharge = isOrder || of.shipping_methods?.length ? "Free" : "Not chosen yet"
  return (
    <dl className="space-y-2 text-sm">
      {rows.map(({ key, amount }) =>
        key !== "shipping" || amount !== 0 ? (
          <Row key={key} label={TOTAL_LABELS[key]} value={money(amount)} />
        ) : (
          ships && <Row key={key} label={TOTAL_LABELS[key]} value={noCharge} />
        ),
      )}
      <Row label="Total" value={money(total)} className="mt-3 border-t pt-3 text-lg font-semibold" />
      {includedTax > 0 && <Row label="Tax included" value={money(includedTax)} className="text-shop-muted" />}
    </dl>
  )
}
