import { sitemapPart, xmlResponse } from "@/lib/seo/sitemap"

export async function GET(_: Request, { params }: { params: Promise<{ part: string }> }): Promise<Response> {
  return xmlResponse(sitemapPart((await params).part))
}
