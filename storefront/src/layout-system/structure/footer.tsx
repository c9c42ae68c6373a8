import type { ComponentConfig } from "@design/catalogue"
import { contentPageSlugs, resolvePageDetails } from "@design/pages"
import type { ReactNode } from "react"
import { ShopLink } from "@/components/ui/shop-link"
import { listCategories, topCategories } from "@/lib/data/categories"
import { listCollections } from "@/lib/data/collections"
import { shopName } from "@/lib/data/shop"
import { categoryPath, collectionPath } from "@/lib/links"
import { loadDesign } from "../configloader"
import { toneOf } from "../parts/band"
import { isComplete } from "../parts/config-button"

type FooterConfig = ComponentConfig<"Footer">

const MAX_LISTED = 6

/** The merchant's own links stay when the backend's lists cannot be had. */
async function columnsOf(config: FooterConfig): Promise<FooterConfig["columns"]> {
  const [categories, collections, { design }] = await Promise.all([
    config.categories ? listCategories().then(topCategories, () => []) : [],
    config.collections ? listCollections().catch(() => []) : [],
    loadDesign(),
  ])
  const slugs = config.pages ? contentPageSlugs(design) : []
  return [
    {
      title: "Categories",
      links: categories.slice(0, MAX_LISTED).map(({ name, handle }) => ({ label: name, href: categoryPath(handle) })),
    },
    {
      title: "Collections",
      links: collections
        .slice(0, MAX_LISTED)
        .map(({ title, handle }) => ({ label: title, href: collectionPath(handle) })),
    },
    {
      title: "Information",
      links: slugs.map((slug) => ({ label: resolvePageDetails(design, slug).title, href: `/pages/${slug}` })),
    },
    ...config.columns.map(({ title, links }) => ({ title, links: links.filter(isComplete) })),
  ].filter(({ links }) => links.length > 0)
}

export async function Footer(config: FooterConfig): Promise<ReactNode> {
  const [name, columns] = await Promise.all([config.name || shopName(), columnsOf(config)])
  return (
    <footer data-tone={toneOf(config.tone)} className="border-t px-(--band-x) pt-14 pb-8 text-sm md:pt-20">
      <div className="page-width flex flex-col justify-between gap-10 lg:flex-row">
        <div className="max-w-sm">
          <ShopLink href="/" className="font-heading text-2xl font-medium tracking-tight">
            {name}
          </ShopLink>
          {config.text && <p className="text-shop-muted mt-3 leading-relaxed whitespace-pre-line">{config.text}</p>}
        </div>
        <nav aria-label="Footer" className="grid grid-cols-2 gap-x-8 gap-y-10 sm:flex sm:flex-wrap sm:gap-x-20">
          {columns.map(({ title, links }, column) => (
            <div key={column} className="max-w-56">
              {title && <h2 className="font-body mb-3 font-semibold">{title}</h2>}
              <ul className="text-shop-muted">
                {links.map(({ label, href }, index) => (
                  <li key={index}>
                    <ShopLink href={href} className="inline-block py-1.5 hover:underline">
                      {label}
                    </ShopLink>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </nav>
      </div>
      <p className="page-width text-shop-muted mt-14 text-xs md:mt-20">
        {config.copyright || `© ${new Date().getFullYear()} ${name}. All rights reserved.`}
      </p>
    </footer>
  )
}
