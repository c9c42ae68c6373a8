import { Funnel, XMark } from "@medusajs/icons"
import type { ReactNode } from "react"
import { listingParams, type ListingQuery, UNFILTERED } from "@/lib/listing-query"
import { Button } from "../ui/button"
import { Disclosure } from "../ui/disclosure"
import { queryForm } from "../ui/query-fields"
import { FilterForm } from "./filter-form"
import type { FilterGroup } from "./filter-groups"

const ID = "filters"
const OPEN_AT_FIRST = 3

export function FilterButton({ chosen }: { chosen: number }): ReactNode {
  return (
    <button type="button" popoverTarget={ID} className="header-item lg:hidden">
      <Funnel aria-hidden /> Filter{chosen > 0 && ` (${chosen})`}
    </button>
  )
}

function PriceBounds({ query, currency }: { query: ListingQuery; currency: string }): ReactNode {
  return (
    <div className="mt-3 grid grid-cols-2 gap-3">
      {(["price_min", "price_max"] as const).map((name) => (
        <label key={name} className="text-shop-muted text-xs">
          {name === "price_min" ? "From" : "To"} ({currency.toUpperCase()})
          <input
            type="number"
            name={name}
            min={0}
            step="any"
            inputMode="decimal"
            defaultValue={query[name]}
            className="rounded-field bg-ui-bg-field shadow-borders-base text-shop-text mt-1 h-10 w-full px-3 text-base lg:text-sm"
          />
        </label>
      ))}
    </div>
  )
}

function Choices({ name, title, choices }: FilterGroup): ReactNode {
  return (
    <div role="group" aria-label={title} className="-m-1 overflow-y-auto p-1 lg:max-h-72">
      {choices.map(({ value, label, count, isChosen }) => (
        <label key={value} className="flex min-h-10 cursor-pointer items-center gap-2.5 text-sm lg:min-h-8">
          <input type="checkbox" name={name} value={value} defaultChecked={isChosen} className="size-4 shrink-0" />
          <span className="text-shop-text flex-1">{label}</span>{" "}
          <span className="text-xs">{count.toLocaleString("en")}</span>
        </label>
      ))}
    </div>
  )
}

type FilterPanelProps = { path: string; groups: FilterGroup[]; query: ListingQuery; currency: string }

/** A column beside the products, and on small screens a drawer, which as a popover needs no script to open. */
export async function FilterPanel({ path, groups, query, currency }: FilterPanelProps): Promise<ReactNode> {
  const { action, fields } = await queryForm(path, listingParams({ ...query, ...UNFILTERED, page: 1 }))
  return (
    <div
      id={ID}
      popover="auto"
      data-covers-page
      data-tone="page"
      className="flex-col open:ml-auto open:flex open:h-dvh open:w-[min(24rem,88vw)] open:overscroll-contain open:px-6 open:shadow-xl open:transition-transform open:duration-200 backdrop:bg-black/40 starting:open:translate-x-full lg:not-open:static lg:not-open:flex lg:not-open:w-56 lg:not-open:shrink-0 lg:not-open:overflow-visible"
    >
      <div className="flex items-center justify-between py-3 not-in-[:popover-open]:hidden">
        <h2 className="text-xl">Filter</h2>
        <button
          type="button"
          popoverTarget={ID}
          popoverTargetAction="hide"
          aria-label="Close filters"
          className="header-item"
        >
          <XMark aria-hidden className="size-5" />
        </button>
      </div>
      <FilterForm action={action}>
        {groups.map((group, index) => (
          <Disclosure
            key={group.name}
            title={group.title}
            icon="chevron"
            open={index < OPEN_AT_FIRST || group.choices.some(({ isChosen }) => isChosen)}
          >
            <Choices {...group} />
            {group.name === "price" && <PriceBounds query={query} currency={currency} />}
          </Disclosure>
        ))}
        {fields}
        <div className="bg-shop-background bottom-0 mt-auto py-4 in-[:popover-open]:sticky">
          <Button type="submit" className="w-full">
            Show results
          </Button>
        </div>
      </FilterForm>
    </div>
  )
}
