import { ATTRIBUTE_PREFIX, type Facet, IN_STOCK } from "@helpers/catalogue-api"
import type { Category } from "@/lib/data/categories"
import type { ListingQuery } from "@/lib/listing-query"

export type FilterChoice = { value: string; label: string; count: number; isChosen: boolean }
export type FilterGroup = { name: string; title: string; choices: FilterChoice[] }

type Context = { query: ListingQuery; count: number; categories: Category[]; currency: string }

const TITLES: Record<string, string> = {
  availability: "Availability",
  price: "Price",
  category: "Category",
  brand: "Brand",
}
const SIZES = ["XXS", "XS", "S", "SMALL", "M", "MEDIUM", "L", "LARGE", "XL", "XXL", "XXXL"]
const natural = new Intl.Collator("en", { numeric: true })

export function formatBound(amount: number, currency: string): string {
  return new Intl.NumberFormat("en", { style: "currency", currency, trailingZeroDisplay: "stripIfInteger" }).format(
    amount,
  )
}

export function titleOf(group: string): string {
  return TITLES[group] ?? group.slice(ATTRIBUTE_PREFIX.length)
}

export function labelOf(
  group: string,
  value: string,
  { categories, currency }: Pick<Context, "categories" | "currency">,
): string {
  if (group === "availability") return value === IN_STOCK ? "In stock" : "Sold out"
  if (group === "category") return categories.find(({ handle }) => handle === value)?.name ?? value
  const range = group === "price" && /^(\d+)-(\d+)$/.exec(value)
  if (!range) return value
  const [from, to] = [range[1], range[2]].map((bound) => formatBound(Number(bound), currency))
  return range[1] === "0" ? `Under ${to}` : `${from} – ${to}`
}

/** Sizes go from small to large, and 9 comes before 10. */
function inOrder(values: Facet["values"]): Facet["values"] {
  const sizeOf = (value: string): number => SIZES.indexOf(value.toUpperCase())
  const areSizes = values.every(({ value }) => sizeOf(value) >= 0)
  return values.toSorted((one, other) =>
    areSizes ? sizeOf(one.value) - sizeOf(other.value) : natural.compare(one.value, other.value),
  )
}

function valuesOf({ group, values }: Facet, { categories, query }: Context): Facet["values"] {
  if (group !== "category") return inOrder(values)
  const counts = new Map(values.map(({ value, count }) => [value, count]))
  const offered = categories.map(({ id, handle }) => ({ value: handle, count: counts.get(id) ?? 0 }))
  const others = (query.filters.category ?? []).filter((handle) => !offered.some(({ value }) => value === handle))
  return [...offered, ...others.map((value) => ({ value, count: 0 }))]
}

/** Leaves out a value that nothing has, and a group that would narrow nothing down. */
export function toFilterGroups(facets: Facet[], context: Context): FilterGroup[] {
  return facets.flatMap((facet) => {
    const { group } = facet
    const choices = valuesOf(facet, context)
      .map((each) => ({
        ...each,
        label: labelOf(group, each.value, context),
        isChosen: context.query.filters[group]?.includes(each.value) ?? false,
      }))
      .filter(({ count, isChosen }) => count > 0 || isChosen)
    const narrows = group === "price" || choices.some(({ count, isChosen }) => isChosen || count !== context.count)
    return narrows ? { name: group, title: titleOf(group), choices } : []
  })
}
