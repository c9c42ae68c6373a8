import type { ReactNode } from "react"
import { toJsonLd } from "@/lib/seo/structured-data"

export function JsonLd({ data }: { data: object }): ReactNode {
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: toJsonLd(data) }} />
}
