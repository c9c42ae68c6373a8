import type { ReactNode } from "react"
import type { PriceLabel } from "@/lib/offers"

export function Price({ price, from }: { price: PriceLabel; from?: boolean }): ReactNode {
  return (
    <span data-price className="inline-flex flex-wrap items-baseline gap-x-2">
      <span className={price.original ? "text-shop-accent" : undefined}>
        {from ? `From ${price.current}` : price.current}
      </span>
      {price.original && (
        <s className="text-shop-muted text-[0.9em] font-normal">
          <span className="sr-only">was </span>
          {price.original}
        </s>
      )}
      {price.unit && <span className="text-shop-muted text-[max(0.6em,0.75rem)] font-normal">per {price.unit}</span>}
    </span>
  )
}
