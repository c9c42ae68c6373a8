import type { PageKey } from "@design/pages"
import { notFound } from "next/navigation"
import { CategoryLinks } from "@/components/listing/category-links"
import { Listing } from "@/components/listing/listing"
import { Breadcrumbs, type Crumb } from "@/components/ui/breadcrumbs"
import { Page } from "@/components/ui/page"
import { PageNodes } from "@/layout-system/page-nodes"
import type { Category } from "@/lib/data/categories"
import { loadListing, type Scope } from "@/lib/data/listing"
import { canonicalSearch, type ListingQuery, PAGE_SIZE, readListingQuery } from "@/lib/listing-query"
import { NOT_INDEXED, pageMetadata } from "@/lib/metadata"
import { getMarket, getVisit } from "@/lib/visit"
import type { CataloguePage } from "./types"

type ListingPage = {
  page: PageKey
  title: string
  description?: string
  scope?: Scope
  trail?: Crumb[]
  /** Those that narrow this listing down. */
  categories: Category[]
}

export async function getListingQuery(): Promise<ListingQuery> {
  return readListingQuery(new URLSearchParams((await getVisit()).search))
}

/** Products with search, filters, sorting and pages, for the store, a category or a collection. */
export async function listingPage({
  page,
  title,
  description,
  scope = {},
  trail,
  categories,
}: ListingPage): Promise<CataloguePage> {
  const [market, query] = await Promise.all([getMarket(), getListingQuery()])
  const listing = await loadListing(market, scope, query)
  if (query.page > Math.max(1, Math.ceil(listing.count / PAGE_SIZE))) notFound()
  return {
    metadata: {
      ...(await pageMetadata({ title, description, query: canonicalSearch(query) })),
      ...(query.q && NOT_INDEXED),
    },
    content: (
      <>
        <Page title={title} intro={description} above={trail && <Breadcrumbs trail={trail} current={title} />}>
          {!query.q && !scope.collection_id && <CategoryLinks categories={categories} />}
          <Listing listing={listing} query={query} categories={categories} />
        </Page>
        <PageNodes page={page} />
      </>
    ),
  }
}
