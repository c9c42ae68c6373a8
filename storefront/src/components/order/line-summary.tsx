import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import { Picture } from "../ui/picture"

type Line = {
  id: string
  title: string
  quantity: number
  unit_price: number
  thumbnail?: string | null
  product_title?: string | null
  variant_title?: string | null
}

export function lineTitle(line: Line): string {
  return line.product_title ?? line.title
}

/** Empty for a product without variants, whose only one Medusa calls the default. */
export function variantTitle(line: Line): string {
  const title = line.variant_title ?? ""
  return /^default(?: variant| option value)?$/i.test(title) || title === lineTitle(line) ? "" : title
}

/** The items of a cart or an order, to read and not to change. */
export function LineSummary({ lines, currency }: { lines: Line[]; currency: string }): ReactNode {
  return (
    <ul className="space-y-4 text-sm">
      {lines.map((line) => (
        <li key={line.id} className="flex items-center gap-4">
          <Picture source={line.thumbnail} className="rounded-field size-16 shrink-0 border" />
          <div className="flex-1">
            <p className="font-medium">{lineTitle(line)}</p>
            <p className="text-shop-muted">{variantTitle(line)}</p>
            <p className="text-shop-muted">
              {line.quantity} × {formatMoney(line.unit_price, currency)}
            </p>
          </div>
          <p className="shrink-0">{formatMoney(line.unit_price * line.quantity, currency)}</p>
        </li>
      ))}
    </ul>
  )
}
