import type { Metadata } from "next"
import type { ReactNode } from "react"
import { loadCataloguePage } from "@/catalogue-pages/load"
import { metadata as notFound } from "../not-found"

export function generateMetadata(): Promise<Metadata> {
  return loadCataloguePage().then(
    ({ metadata }) => metadata,
    () => notFound,
  )
}

/**
 * A route is either cached or not, so the catalogue has two, which the proxy chooses between. Their content is drawn
 * here, above both. A visitor's first Add to cart leads from one to the other, and so keeps the form and its notice.
 */
export default async function CatalogueLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { content } = await loadCataloguePage()
  return (
    <>
      {children}
      {content}
    </>
  )
}
