import { contentPageSlugs } from "@design/pages"
import { TAGS } from "@helpers/cache-tags"
import { SITEMAP_SIZE, type SitemapResponse } from "@helpers/catalogue-api"
import { escapeHtml } from "@helpers/escape-html"
import { liveDesign } from "@/layout-system/source/live-design"
import { cachedAnswer } from "../cache/cached"
import { listCategories } from "../data/categories"
import { listCollections } from "../data/collections"
import { defaultCountry } from "../data/regions"
import { categoryPath, collectionPath, productPath } from "../links"
import { messageOf, warn } from "../log"
import { storefrontUrl } from "../settings"

type Entry = { path: string; changed?: string }

function listProducts(limit: number, offset = 0): Promise<SitemapResponse> {
  return cachedAnswer("/store/catalogue/sitemap", { limit, offset }, { tags: [TAGS.LISTINGS] })
}

function toXml(list: string, item: string, entries: Entry[]): string {
  const items = entries.map(({ path, changed }) => {
    const lastmod = changed ? `<lastmod>${escapeHtml(changed)}</lastmod>` : ""
    return `<${item}><loc>${escapeHtml(storefrontUrl() + path)}</loc>${lastmod}</${item}>\n`
  })
  const root = `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n${items.join("")}</${list}>\n`
}

export async function sitemapIndex(): Promise<string> {
  const { count } = await listProducts(0)
  const products = Array.from({ length: Math.ceil(count / SITEMAP_SIZE) }, (_, index) => `products-${index + 1}`)
  const parts = ["pages", ...products].map((name) => ({ path: `/sitemaps/${name}.xml` }))
  return toXml("sitemapindex", "sitemap", parts)
}

async function entriesOf(part: string): Promise<Entry[]> {
  const number = /^products-([1-9]\d{0,3})\.xml$/.exec(part)?.[1]
  if (number) {
    const { products } = await listProducts(SITEMAP_SIZE, (Number(number) - 1) * SITEMAP_SIZE)
    return products.map(({ handle, updated_at }) => ({ path: productPath(handle), changed: updated_at }))
  }
  if (part !== "pages.xml") return []
  const [categories, collections, { design }] = await Promise.all([listCategories(), listCollections(), liveDesign()])
  return [
    ...["", "/store", ...contentPageSlugs(design).map((slug) => `/pages/${slug}`)],
    ...categories.map(({ handle }) => categoryPath(handle)),
    ...collections.map(({ handle }) => collectionPath(handle)),
  ].map((path) => ({ path }))
}

/** In the default country. The others have the same words, and would be taken for copies. */
export async function sitemapPart(part: string): Promise<string | undefined> {
  const [country, entries] = await Promise.all([defaultCountry(), entriesOf(part)])
  const inCountry = entries.map((entry) => ({ ...entry, path: `/${country}${entry.path}` }))
  return country && entries.length > 0 ? toXml("urlset", "url", inCountry) : undefined
}

/** A crawler that gets 503 comes back, and keeps what it knew. */
export async function xmlResponse(drawing: Promise<string | undefined>): Promise<Response> {
  try {
    const xml = await drawing
    return xml
      ? new Response(xml, { headers: { "content-type": "application/xml" } })
      : new Response(null, { status: 404 })
  } catch (error) {
    warn(`The sitemap could not be made. ${messageOf(error)}`)
    return new Response(null, { status: 503, headers: { "retry-after": "60" } })
  }
}
