import { BarsThree, XMark } from "@medusajs/icons"
import type { ReactNode } from "react"
import { ShopLink } from "@/components/ui/shop-link"
import type { Market } from "@/lib/data/regions"
import type { LinkConfig } from "../parts/config-button"
import { CountryPicker } from "./country"
import { ItemFace } from "./item-face"
import type { MenuBranch } from "./menu"

type MenuDrawerProps = { id: string; links: LinkConfig[]; categories: MenuBranch[]; market: Market; className: string }

function Links({ links, className }: { links: LinkConfig[]; className: string }): ReactNode {
  return links.map(({ label, href }, index) => (
    <ShopLink key={index} href={href} className={`block py-2 hover:underline ${className}`}>
      {label}
    </ShopLink>
  ))
}

/** A popover needs no script to open, and closes on Escape or a click outside. */
export function MenuDrawer({ id, links, categories, market, className }: MenuDrawerProps): ReactNode {
  return (
    <>
      <button type="button" popoverTarget={id} className={`header-item ${className}`}>
        <ItemFace icon={BarsThree} label="Menu" display="text" />
      </button>
      <dialog
        id={id}
        popover="auto"
        data-covers-page
        aria-label="Menu"
        data-tone="page"
        className="h-dvh max-h-none w-[min(24rem,88vw)] flex-col gap-6 overscroll-contain px-6 py-3 shadow-xl transition-transform duration-200 backdrop:bg-black/40 open:flex starting:open:-translate-x-full"
      >
        <button
          type="button"
          popoverTarget={id}
          popoverTargetAction="hide"
          aria-label="Close menu"
          className="header-item self-end"
        >
          <XMark aria-hidden className="size-5" />
        </button>
        <nav aria-label="Menu" className="flex-1">
          <Links links={links} className="font-heading text-3xl tracking-tight" />
          {categories.length > 0 && <p className="eyebrow text-shop-muted mt-8 mb-2">Categories</p>}
          {categories.map((category) => (
            <div key={category.href}>
              <Links links={[category]} className="text-lg" />
              <Links links={category.children} className="text-shop-muted pl-4" />
            </div>
          ))}
        </nav>
        <div className="border-t pt-3">
          <CountryPicker id={`${id}:country`} market={market} />
        </div>
      </dialog>
    </>
  )
}
