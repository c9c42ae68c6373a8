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

/** Where prices include tax so do the rows, so that they match the items and add up to the total. */
export function Totals({ of }: { of: Cart | Order }): ReactNode {
  const money = (amount: number): string => formatMoney(amount, of.currency_code)
  const included = of.items?.some(({ is_tax_inclusive }) => is_tax_inclusive)
  const shipping = included ? of.original_shipping_total : of.shipping_subtotal
  const discount = included ? of.discount_total : (of.discount_subtotal ?? of.discount_total)
  const unshipped = of.items?.some(({ requires_shipping }) => requires_shipping) && !of.shipping_methods?.length
  return (
    <dl className="space-y-2 text-sm">
      <Row label="Subtotal" value={money(included ? of.original_item_total : of.item_subtotal)} />
      {discount > 0 && <Row label="Discount" value={`−${money(discount)}`} />}
      <Row
        label="Shipping"
        value={unshipped && !("display_id" in of) ? "Not chosen yet" : shipping > 0 ? money(shipping) : "Free"}
      />
      {!included && of.tax_total > 0 && <Row label="Tax" value={money(of.tax_total)} />}
      <Row label="Total" value={money(of.total)} className="mt-3 border-t pt-3 text-lg font-semibold" />
      {included && of.tax_total > 0 && (
        <Row label="Tax included" value={money(of.tax_total)} className="text-shop-muted" />
      )}
    </dl>
  )
}
