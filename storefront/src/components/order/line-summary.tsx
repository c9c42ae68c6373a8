import { lineTitle, variantTitle } from "@helpers/line-titles"
import { roundMoney } from "@helpers/money"
import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import { Price } from "../product/price"
import { Picture } from "../ui/picture"

type Line = {
  id: string
  title: string
  quantity: number
  unit_price: number
  compare_at_unit_price?: number | null
  thumbnail?: string | null
  product_title?: string | null
  variant_title?: string | null
}

/** With the old price struck out during a sale. */
export function UnitPrice({ line, currency }: { line: Line; currency: string }): ReactNode {
  const before = line.compare_at_unit_price ?? 0
  const original = before > line.unit_price ? formatMoney(before, currency) : undefined
  return <Price price={{ current: formatMoney(line.unit_price, currency), original }} />
}

export function lineAmount(line: Line, currency: string): string {
  return formatMoney(roundMoney(line.unit_price * line.quantity, currency), currency)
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
              {line.quantity} × <UnitPrice line={line} currency={currency} />
            </p>
          </div>
          <p className="shrink-0">{lineAmount(line, currency)}</p>
        </li>
      ))}
    </ul>
  )
}
