import { sitemapIndex, xmlResponse } from "@/lib/seo/sitemap"

// Next's own sitemap convention makes no index of the parts, and counts them at build time.
export function GET(): Promise<Response> {
  return xmlResponse(sitemapIndex())
}

export const dynamic = "force-dynamic"
