import { ATTRIBUTE_PREFIX } from "@helpers/catalogue-api"
import { XMarkMini } from "@medusajs/icons"
import type { ReactNode } from "react"
import type { Category } from "@/lib/data/categories"
import { type ListingQuery, UNFILTERED } from "@/lib/listing-query"
import { ShopLink } from "../ui/shop-link"
import { formatBound, labelOf, titleOf } from "./filter-groups"

/** `without` is the change that takes it off. */
export type ChosenFilter = { label: string; without: Partial<ListingQuery> }

export function listChosen(query: ListingQuery, categories: Category[], currency: string): ChosenFilter[] {
  const ticked = Object.entries(query.filters).flatMap(([group, values]) =>
    values.map((value) => ({
      label:
        (group.startsWith(ATTRIBUTE_PREFIX) ? `${titleOf(group)}: ` : "") +
        labelOf(group, value, { categories, currency }),
      without: { filters: { ...query.filters, [group]: values.filter((other) => other !== value) } },
    })),
  )
  const bounds = (["price_min", "price_max"] as const).flatMap((name) => {
    const amount = query[name]
    if (amount === undefined) return []
    return {
      label: `${name === "price_min" ? "From" : "Up to"} ${formatBound(amount, currency)}`,
      without: { [name]: undefined },
    }
  })
  return [...ticked, ...bounds]
}

type ChosenFiltersProps = { chosen: ChosenFilter[]; hrefWith: (change: Partial<ListingQuery>) => string }

export function ChosenFilters({ chosen, hrefWith }: ChosenFiltersProps): ReactNode {
  if (chosen.length === 0) return null
  return (
    <nav aria-label="Chosen filters" className="mb-5 flex flex-wrap items-center gap-2 text-sm">
      {chosen.map(({ label, without }, index) => (
        <ShopLink
          key={index}
          href={hrefWith(without)}
          scroll={false}
          aria-label={`Remove ${label}`}
          className="rounded-shop bg-shop-surface hover:border-ui-border-strong flex min-h-8 items-center gap-1 border pr-2 pl-3"
        >
          {label} <XMarkMini aria-hidden className="shrink-0" />
        </ShopLink>
      ))}
      <ShopLink href={hrefWith(UNFILTERED)} scroll={false} className="text-link px-2 py-1.5">
        Clear all
      </ShopLink>
    </nav>
  )
}
