import type { MetadataRoute } from "next"
import { storefrontUrl } from "@/lib/settings"

// The shop's address is not known at build time.
export const dynamic = "force-dynamic"

export default function robots(): MetadataRoute.Robots {
  const disallow = ["/*/cart$", "/*/checkout$", "/*/order/", "/*/account/", "/api/"]
  return { rules: { userAgent: "*", disallow }, sitemap: `${storefrontUrl()}/sitemap.xml` }
}
