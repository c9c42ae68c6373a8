import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { type ListingQuery, loadListing, PAGE_SIZE } from "@/lib/data/listing"
import type { ProductFilter } from "@/lib/data/products"
import { getMarket, getVisit } from "@/lib/visit"
import { ProductGrid } from "../product/product-grid"
import { EmptyState } from "../ui/empty-state"
import { ButtonLink } from "../ui/shop-link"
import { Pagination } from "./pagination"
import { SearchForm } from "./search-form"
import { SortMenu } from "./sort-menu"

/** The query string for a listing, without the values that are its defaults. */
export function listingSearch({ q, sort, page }: ListingQuery): string {
  const params = { ...(q && { q }), ...(sort !== "featured" && { sort }), ...(page > 1 && { page: String(page) }) }
  return Object.keys(params).length > 0 ? `?${new URLSearchParams(params)}` : ""
}

/** Products with search, sorting and pages, for the store, a category or a collection. */
export async function Listing({
  scope = {},
  query,
}: {
  scope?: ProductFilter
  query: ListingQuery
}): Promise<ReactNode> {
  const [market, { path }] = await Promise.all([getMarket(), getVisit()])
  const { products, count } = await loadListing(market, scope, query)
  const pages = Math.ceil(count / PAGE_SIZE)
  if (query.page > Math.max(1, pages)) notFound()

  const allProducts = (path !== "/store" || query.q) && <ButtonLink href="/store">See all products</ButtonLink>
  if (count === 0 && !query.q) {
    return (
      <EmptyState title="No products yet" text="There is nothing to buy here at the moment. Check back soon.">
        {allProducts}
      </EmptyState>
    )
  }
  const hrefWith = (change: Partial<ListingQuery>): string => path + listingSearch({ ...query, page: 1, ...change })
  return (
    <>
      <div className="mb-6 flex flex-wrap items-center gap-x-6 gap-y-2 border-t pt-5">
        <div className="w-full sm:w-72">
          <SearchForm
            path={path}
            label="Search these products"
            placeholder="Search"
            q={query.q}
            sort={query.sort === "featured" ? undefined : query.sort}
          />
        </div>
        <p className="text-shop-muted mr-auto text-sm">{count === 1 ? "1 product" : `${count} products`}</p>
        <SortMenu sort={query.sort} hrefOf={(sort) => hrefWith({ sort })} />
      </div>
      {count === 0 ? (
        <EmptyState title={`Nothing matches “${query.q}”`} text="Check the spelling, or try a shorter word.">
          {allProducts}
        </EmptyState>
      ) : (
        <ProductGrid products={products} eager={4} />
      )}
      <Pagination page={query.page} pages={pages} hrefOf={(page) => hrefWith({ page })} />
    </>
  )
}
