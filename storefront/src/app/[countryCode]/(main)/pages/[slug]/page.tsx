import { contentPageKey, contentPageSlugs, type PageDetails, resolvePageDetails } from "@design/pages"
import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { loadDesign } from "@/layout-system/configloader"
import { PageNodes } from "@/layout-system/page-nodes"
import { pageMetadata } from "@/lib/metadata"

type Props = { params: Promise<{ slug: string }> }

async function detailsOf(slug: string): Promise<PageDetails> {
  const { design } = await loadDesign()
  return contentPageSlugs(design).includes(slug) ? resolvePageDetails(design, slug) : notFound()
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return pageMetadata(await detailsOf((await params).slug))
}

export default async function ContentPage({ params }: Props): Promise<ReactNode> {
  const { slug } = await params
  const { title } = await detailsOf(slug)
  const heading = (
    <div className="band pb-0">
      <h1 className="page-width max-w-3xl text-4xl tracking-tight md:text-5xl">{title}</h1>
    </div>
  )
  return <PageNodes page={contentPageKey(slug)} heading={heading} />
}
