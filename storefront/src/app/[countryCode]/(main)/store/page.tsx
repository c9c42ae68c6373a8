import type { Metadata } from "next"
import type { ReactNode } from "react"
import { CategoryLinks } from "@/components/listing/category-links"
import { Listing, listingSearch } from "@/components/listing/listing"
import { Page } from "@/components/ui/page"
import { PageNodes } from "@/layout-system/page-nodes"
import { listCategories, topCategories } from "@/lib/data/categories"
import { readListingQuery, type SearchParams } from "@/lib/data/listing"
import { NOT_INDEXED, pageMetadata } from "@/lib/metadata"

type Props = { searchParams: Promise<SearchParams> }

function titleFor(q: string): string {
  return q ? `Results for “${q}”` : "All products"
}

export async function generateMetadata({ searchParams }: Props): Promise<Metadata> {
  const query = readListingQuery(await searchParams)
  return {
    ...(await pageMetadata({ title: titleFor(query.q), query: listingSearch(query) })),
    ...(query.q && NOT_INDEXED),
  }
}

export default async function StorePage({ searchParams }: Props): Promise<ReactNode> {
  const query = readListingQuery(await searchParams)
  const categories = query.q ? [] : await listCategories().then(topCategories, () => [])
  return (
    <>
      <Page title={titleFor(query.q)}>
        <CategoryLinks categories={categories} />
        <Listing query={query} />
      </Page>
      <PageNodes page="Store" />
    </>
  )
}
