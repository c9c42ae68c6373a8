import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { Listing, listingSearch } from "@/components/listing/listing"
import { Breadcrumbs } from "@/components/ui/breadcrumbs"
import { Page } from "@/components/ui/page"
import { PageNodes } from "@/layout-system/page-nodes"
import { type Collection, findCollection } from "@/lib/data/collections"
import { readListingQuery, type SearchParams } from "@/lib/data/listing"
import { decodeSegment } from "@/lib/links"
import { pageMetadata } from "@/lib/metadata"

type Props = { params: Promise<{ handle: string }>; searchParams: Promise<SearchParams> }

async function collectionAt({ params }: Props): Promise<Collection> {
  return (await findCollection(decodeSegment((await params).handle))) ?? notFound()
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { title } = await collectionAt(props)
  return pageMetadata({ title, query: listingSearch(readListingQuery(await props.searchParams)) })
}

export default async function CollectionPage(props: Props): Promise<ReactNode> {
  const { id, title } = await collectionAt(props)
  return (
    <>
      <Page title={title} above={<Breadcrumbs trail={[]} />}>
        <Listing scope={{ collection_id: id }} query={readListingQuery(await props.searchParams)} />
      </Page>
      <PageNodes page="Collection" />
    </>
  )
}
