import { contentPageKey } from "../pages"
import type { Design, JsonObject } from "../types"

export function slugFrom(title: string): string {
  return title
    .toLowerCase()
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
}

export function setPageDetails(design: Design, slug: string, details: JsonObject): Design {
  return { ...design, pageDetails: { ...design.pageDetails, [slug]: details } }
}

export function addContentPage(design: Design, slug: string, title: string): Design {
  return setPageDetails(
    { ...design, pages: { ...design.pages, [contentPageKey(slug)]: design.pages[contentPageKey(slug)] ?? [] } },
    slug,
    { title },
  )
}

export function removeContentPage(design: Design, slug: string): Design {
  const { pageDetails: { [slug]: _details, ...pageDetails } = {}, ...rest } = design
  const { [contentPageKey(slug)]: _nodes, ...pages } = design.pages
  return { ...rest, pages, ...(Object.keys(pageDetails).length > 0 && { pageDetails }) }
}
