import { ChevronDownMini } from "@medusajs/icons"
import type { ReactNode } from "react"
import { ShopLink } from "@/components/ui/shop-link"
import { type Category, childrenOf, listCategories, topCategories } from "@/lib/data/categories"
import { categoryPath } from "@/lib/links"
import { isComplete, type LinkConfig } from "../parts/config-button"
import type { NodeProps } from "../types"
import { MenuDrawer } from "./menu-drawer"

export type MenuBranch = LinkConfig & { children: LinkConfig[] }

const MAX_IN_BAR = 7

async function categoryBranches(): Promise<MenuBranch[]> {
  const all = await listCategories().catch(() => [])
  const linkTo = ({ name, handle }: Category): LinkConfig => ({ label: name, href: categoryPath(handle) })
  return topCategories(all).map((top) => ({ ...linkTo(top), children: childrenOf(top, all).map(linkTo) }))
}

function Dropdown({ id, label, links }: { id: string; label: string; links: LinkConfig[] }): ReactNode {
  return (
    <>
      <button type="button" popoverTarget={id} className="header-item gap-0.5">
        {label} <ChevronDownMini aria-hidden />
      </button>
      <div id={id} popover="auto" data-tone="page" className="dropdown">
        {links.map((link) => (
          <ShopLink key={link.href} href={link.href} className="dropdown-item">
            {link.label}
          </ShopLink>
        ))}
      </div>
    </>
  )
}

export async function HeaderMenu({ id, config, context }: NodeProps<"HeaderMenu">): Promise<ReactNode> {
  const hasBar = config.variant === "auto" ? context.header !== "centered" : config.variant === "links"
  const links = config.links.filter(isComplete)
  const categories = config.categories === "none" ? [] : await categoryBranches()
  const listed = config.categories === "listed" ? categories.slice(0, MAX_IN_BAR) : []
  const rest = categories.slice(listed.length)
  return (
    <div className="flex">
      <MenuDrawer
        id={id}
        links={links}
        categories={categories}
        market={context}
        className={hasBar ? "lg:hidden" : ""}
      />
      {hasBar && (
        <nav aria-label="Main" className="flex flex-wrap items-center gap-x-7 max-lg:hidden">
          {[...links.map((link) => ({ ...link, children: [] })), ...listed].map(({ label, href, children }, index) =>
            children.length > 0 ? (
              <Dropdown
                key={index}
                id={`${id}:${index}`}
                label={label}
                links={[{ label: `All ${label}`, href }, ...children]}
              />
            ) : (
              <ShopLink key={index} href={href} className="header-item">
                {label}
              </ShopLink>
            ),
          )}
          {rest.length > 0 && (
            <Dropdown id={`${id}:rest`} label={listed.length > 0 ? "More" : "Categories"} links={rest} />
          )}
        </nav>
      )}
    </div>
  )
}
