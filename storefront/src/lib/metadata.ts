import "server-only"
import type { Metadata } from "next"
import { loadTheme } from "@/layout-system/configloader"
import { shopName } from "./data/shop"
import { resizedUrl } from "./images"
import { localizeHref } from "./links"
import { getVisit } from "./visit"

const MAX_DESCRIPTION = 200

type PageFacts = { title?: string; description?: string | null; image?: string | null; query?: string }

export const NOT_INDEXED: Metadata = { robots: { index: false, follow: false } }

/** A page's title, description, canonical address and social cards. Without a title it is the shop's own. */
export async function pageMetadata({ title, description, image, query = "" }: PageFacts): Promise<Metadata> {
  const [siteName, visit, { branding }] = await Promise.all([shopName(), getVisit(), loadTheme()])
  const url = localizeHref(visit.path + query, { ...visit, previewToken: undefined })
  const text = description?.replace(/\s+/g, " ").trim() || (title ? `${title} at ${siteName}.` : `Shop at ${siteName}.`)
  const card = {
    title: title ?? siteName,
    description: text.length > MAX_DESCRIPTION ? `${text.slice(0, MAX_DESCRIPTION - 1).toWellFormed()}…` : text,
    images: await resizedUrl(image || branding.socialImage, 1200),
  }
  return {
    title: title ?? { absolute: siteName },
    description: card.description,
    alternates: { canonical: url },
    openGraph: { ...card, type: "website", siteName, url },
    twitter: { ...card, card: card.images ? "summary_large_image" : "summary" },
  }
}
