import { resolveConfig } from "@design/catalogue"
import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Hero } from "@/layout-system/content/hero"
import { Brand } from "@/layout-system/header/brand"
import { HeaderAccount, HeaderCart } from "@/layout-system/header/links"
import { HeaderMenu } from "@/layout-system/header/menu"
import { HeaderSearch } from "@/layout-system/header/search"
import { CartMismatchBanner } from "@/layout-system/notices/cart-mismatch-banner"
import { FreeShippingPriceNudge } from "@/layout-system/notices/free-shipping-nudge"
import { FeaturedProducts } from "@/layout-system/products/featured-products"
import { Footer } from "@/layout-system/structure/footer"
import { pageMetadata } from "@/lib/metadata"
import { getMarket } from "@/lib/visit"

// The starter's home page as plain JSX, with no renderer. The benchmark adds it to a copy of the storefront.

const menu = resolveConfig("HeaderMenu", {})
const brand = resolveConfig("VtBrand", {})
const search = resolveConfig("HeaderSearch", {})
const account = resolveConfig("HeaderAccount", {})
const cart = resolveConfig("HeaderCart", {})
const mismatch = resolveConfig("CartMismatchBanner", {})
const nudge = resolveConfig("FreeShippingPriceNudge", { variant: "popup" })
const hero = resolveConfig("Hero", {})
const featured = resolveConfig("VtFeaturedProducts", {})
const footer = resolveConfig("Footer", {})

const ZONE = "flex items-center gap-x-1 lg:gap-x-5 min-h-16"

export function generateMetadata(): Promise<Metadata> {
  return pageMetadata({})
}

export default async function HomeByHand(): Promise<ReactNode> {
  const context = { ...(await getMarket()), preview: false, header: "centered" as const, leadId: "home" }
  const shared = { id: "home", nodes: [], context }
  return (
    <>
      <a href="#content">Skip to content</a>
      <header className="bg-shop-background sticky top-0 z-30 border-b px-(--band-x)">
        <div className="page-width flex items-center gap-x-1 lg:flex-wrap lg:gap-x-6">
          <div className={`${ZONE} sm:flex-1 sm:basis-0`}>
            <HeaderMenu {...shared} config={menu} />
          </div>
          <div className={`${ZONE} min-w-0 justify-center max-sm:mr-auto`}>
            <Brand {...brand} />
          </div>
          <div className={`${ZONE} justify-end sm:flex-1 sm:basis-0`}>
            <HeaderSearch {...shared} config={search} />
            <HeaderAccount {...account} />
            <HeaderCart {...shared} config={cart} />
          </div>
        </div>
      </header>
      <CartMismatchBanner {...shared} config={mismatch} />
      <FreeShippingPriceNudge {...shared} config={nudge} />
      <main id="content" className="flex-1">
        <Hero {...shared} config={hero} />
        <FeaturedProducts {...shared} config={featured} />
      </main>
      <Footer {...footer} />
    </>
  )
}
