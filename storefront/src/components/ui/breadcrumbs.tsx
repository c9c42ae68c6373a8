import type { ReactNode } from "react"
import { breadcrumbData } from "@/lib/seo/structured-data"
import { getVisit } from "@/lib/visit"
import { JsonLd } from "./json-ld"
import { ShopLink } from "./shop-link"

export type Crumb = { label: string; href: string }

/** `trail` leads up to the page, whose own name is `current`. */
export async function Breadcrumbs({ trail, current }: { trail: Crumb[]; current: string }): Promise<ReactNode> {
  const crumbs = [{ label: "All products", href: "/store" }, ...trail]
  return (
    <nav aria-label="Breadcrumb" className="text-shop-muted mb-4 text-sm">
      <ol className="flex flex-wrap gap-x-2">
        {crumbs.map(({ label, href }, index) => (
          <li key={href} className="flex items-center gap-2">
            {index > 0 && <span aria-hidden>/</span>}
            <ShopLink href={href} className="py-1 hover:underline">
              {label}
            </ShopLink>
          </li>
        ))}
      </ol>
      <JsonLd data={breadcrumbData(crumbs, current, await getVisit())} />
    </nav>
  )
}
