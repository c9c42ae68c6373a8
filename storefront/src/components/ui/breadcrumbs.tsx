import type { ReactNode } from "react"
import { ShopLink } from "./shop-link"

export type Crumb = { label: string; href: string }

export function Breadcrumbs({ trail }: { trail: Crumb[] }): ReactNode {
  return (
    <nav aria-label="Breadcrumb" className="text-shop-muted mb-4 text-sm">
      <ol className="flex flex-wrap gap-x-2">
        {[{ label: "All products", href: "/store" }, ...trail].map(({ label, href }, index) => (
          <li key={href} className="flex items-center gap-2">
            {index > 0 && <span aria-hidden>/</span>}
            <ShopLink href={href} className="py-1 hover:underline">
              {label}
            </ShopLink>
          </li>
        ))}
      </ol>
    </nav>
  )
}
