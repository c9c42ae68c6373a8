import { notFound, redirect, unstable_rethrow } from "next/navigation"
import { cache, createElement } from "react"
import { markIncomplete } from "@/lib/cache/cached"
import { decodeSegment } from "@/lib/links"
import { type CataloguePageName, matchCataloguePage, UNSHARED_PARAM } from "@/lib/routing"
import { getVisit, isSharedPage, shopHref } from "@/lib/visit"
import { categoryPage } from "./category"
import { collectionPage } from "./collection"
import { contentPage } from "./content"
import { homePage } from "./home"
import { productPage } from "./product"
import { storePage } from "./store"
import type { CataloguePage } from "./types"

const PAGES: Record<CataloguePageName, (handle: string) => Promise<CataloguePage>> = {
  home: homePage,
  store: storePage,
  category: categoryPage,
  collection: collectionPage,
  product: productPage,
  content: contentPage,
}

function Failed({ error }: { error: unknown }): never {
  throw error
}

/** It rejects only for a missing page or a redirect. Any other fault is thrown when the content is drawn. */
export const loadCataloguePage = cache(async (): Promise<CataloguePage> => {
  const { path, search } = await getVisit()
  const { name, handle } = matchCataloguePage(path) ?? notFound()
  try {
    return await PAGES[name](decodeSegment(handle))
  } catch (error) {
    unstable_rethrow(error)
    if (!(await isSharedPage())) return { metadata: {}, content: createElement(Failed, { error }) }
    // For a cached page that fails, Next has only a bare error of its own. The visitor's own page has the shop's.
    await markIncomplete()
    redirect(await shopHref(`${path}${search}${search ? "&" : "?"}${UNSHARED_PARAM}`))
  }
})
