import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { CategoryLinks } from "@/components/listing/category-links"
import { Listing, listingSearch } from "@/components/listing/listing"
import { Breadcrumbs } from "@/components/ui/breadcrumbs"
import { Page } from "@/components/ui/page"
import { PageNodes } from "@/layout-system/page-nodes"
import { ancestorsOf, type Category, childrenOf, familyIds, findCategory, listCategories } from "@/lib/data/categories"
import { readListingQuery, type SearchParams } from "@/lib/data/listing"
import { categoryPath, decodeSegment } from "@/lib/links"
import { pageMetadata } from "@/lib/metadata"

type Props = { params: Promise<{ category: string[] }>; searchParams: Promise<SearchParams> }

async function categoryAt({ params }: Props): Promise<Category> {
  return (await findCategory((await params).category.map(decodeSegment).join("/"))) ?? notFound()
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { name, description } = await categoryAt(props)
  return pageMetadata({ title: name, description, query: listingSearch(readListingQuery(await props.searchParams)) })
}

export default async function CategoryPage(props: Props): Promise<ReactNode> {
  const category = await categoryAt(props)
  const all = await listCategories()
  const trail = ancestorsOf(category, all).map(({ name, handle }) => ({ label: name, href: categoryPath(handle) }))
  return (
    <>
      <Page title={category.name} intro={category.description} above={<Breadcrumbs trail={trail} />}>
        <CategoryLinks categories={childrenOf(category, all)} />
        <Listing scope={{ category_id: familyIds(category, all) }} query={readListingQuery(await props.searchParams)} />
      </Page>
      <PageNodes page="Category" />
    </>
  )
}
