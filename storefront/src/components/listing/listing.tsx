import { MAX_PRICED_WITHOUT_INDEX } from "@helpers/catalogue-api"
import type { ReactNode } from "react"
import type { Category } from "@/lib/data/categories"
import type { Listing as Found } from "@/lib/data/listing"
import {
  isFiltered,
  isNarrowed,
  listingParams,
  type ListingQuery,
  listingSearch,
  PAGE_SIZE,
  UNFILTERED,
} from "@/lib/listing-query"
import { getMarket, getVisit } from "@/lib/visit"
import { ProductGrid } from "../product/product-grid"
import { SearchForm } from "../search/search-form"
import { EmptyState } from "../ui/empty-state"
import { ButtonLink } from "../ui/shop-link"
import { ChosenFilters, listChosen } from "./chosen-filters"
import { toFilterGroups } from "./filter-groups"
import { FilterButton, FilterPanel } from "./filter-panel"
import { Pagination } from "./pagination"
import { SortMenu } from "./sort-menu"

type ListingProps = { listing: Found; query: ListingQuery; categories: Category[] }

/** Says where the products shown are not quite those that were asked for. */
function remarkOn({ corrected_q, index, count }: Found, query: ListingQuery): string | undefined {
  if (corrected_q) return `Nothing matches “${query.q}”. These are the results for “${corrected_q}”.`
  const isUnsorted = query.sort.startsWith("price") && count > MAX_PRICED_WITHOUT_INDEX
  if (!index || !(isUnsorted || isFiltered(query))) return undefined
  const advice = index === "building" ? "Try again in a few minutes." : "Choose a category or search instead."
  return `These products cannot be ${isUnsorted ? "sorted by price" : "filtered"} right now. ${advice}`
}

export async function Listing({ listing, query, categories }: ListingProps): Promise<ReactNode> {
  const [{ region }, { path }] = await Promise.all([getMarket(), getVisit()])
  const { products, count, facets, index } = listing
  const allProducts = (path !== "/store" || query.q) && <ButtonLink href="/store">See all products</ButtonLink>
  if (count === 0 && !isNarrowed(query)) {
    return (
      <EmptyState title="No products yet" text="There is nothing to buy here at the moment. Check back soon.">
        {allProducts}
      </EmptyState>
    )
  }
  const currency = region.currency_code
  const hrefWith = (change: Partial<ListingQuery>): string => path + listingSearch({ ...query, page: 1, ...change })
  const groups = toFilterGroups(facets, { query, count, categories, currency })
  const chosen = index ? [] : listChosen(query, categories, currency)
  const remark = remarkOn(listing, query)
  const nothing =
    groups.length > 0 && chosen.length > 0 ? (
      <EmptyState title="No products match these filters" text="Remove a filter to see more.">
        <ButtonLink href={hrefWith(UNFILTERED)}>Clear all filters</ButtonLink>
      </EmptyState>
    ) : (
      <EmptyState title={`Nothing matches “${query.q}”`} text="Check the spelling, or try a shorter word.">
        {allProducts}
      </EmptyState>
    )
  return (
    <>
      <div className="mb-6 flex flex-wrap items-center gap-x-6 gap-y-2 border-t pt-5">
        <div className="w-full sm:w-72">
          <SearchForm
            path={path}
            label="Search these products"
            placeholder="Search"
            q={query.q}
            kept={listingParams({ ...query, q: "", page: 1 })}
          />
        </div>
        {groups.length > 0 && <FilterButton chosen={chosen.length} />}
        <p className="text-shop-muted mr-auto text-sm">
          {count === 1 ? "1 product" : `${count.toLocaleString("en")} products`}
        </p>
        <SortMenu sort={query.sort} isSearch={Boolean(query.q)} hrefOf={(sort) => hrefWith({ sort })} />
      </div>
      <div className="flex items-start gap-10">
        {groups.length > 0 && <FilterPanel path={path} groups={groups} query={query} currency={currency} />}
        <div className="@container min-w-0 flex-1">
          {remark && <p className="mb-5 text-sm">{remark}</p>}
          <ChosenFilters chosen={chosen} hrefWith={hrefWith} />
          {count === 0 ? nothing : <ProductGrid products={products} eager={4} />}
          <Pagination page={query.page} pages={Math.ceil(count / PAGE_SIZE)} hrefOf={(page) => hrefWith({ page })} />
        </div>
      </div>
    </>
  )
}
