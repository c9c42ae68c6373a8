import { contentPageKey, contentPageSlugs, resolvePageDetails } from "@design/pages"
import { notFound } from "next/navigation"
import { loadDesign } from "@/layout-system/configloader"
import { PageNodes } from "@/layout-system/page-nodes"
import { pageMetadata } from "@/lib/metadata"
import type { CataloguePage } from "./types"

export async function contentPage(slug: string): Promise<CataloguePage> {
  const { design } = await loadDesign()
  const details = contentPageSlugs(design).includes(slug) ? resolvePageDetails(design, slug) : notFound()
  const heading = (
    <div className="band pb-0">
      <h1 className="page-width max-w-3xl text-4xl tracking-tight md:text-5xl">{details.title}</h1>
    </div>
  )
  return { metadata: await pageMetadata(details), content: <PageNodes page={contentPageKey(slug)} heading={heading} /> }
}
