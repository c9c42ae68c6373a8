import { resolveConfig } from "@design/catalogue"
import { ChevronLeft } from "@medusajs/icons"
import { flatten } from "@design/prepare-nodes"
import type { ReactNode } from "react"
import { ShopLink } from "@/components/ui/shop-link"
import { loadLayoutConfig } from "@/layout-system/configloader"
import { Brand } from "@/layout-system/header/brand"

/** Checkout keeps the theme and the brand, and leaves out everything that leads away from it. */
export default async function CheckoutLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const brand = flatten(await loadLayoutConfig()).find((node) => node.key === "VtBrand")
  return (
    <>
      <header className="border-b px-(--band-x)">
        <div className="page-width flex min-h-16 max-w-6xl items-center justify-between gap-4">
          <Brand {...resolveConfig("VtBrand", brand?.config)} />
          <ShopLink href="/cart" className="header-item">
            <ChevronLeft aria-hidden /> Back to cart
          </ShopLink>
        </div>
      </header>
      <main className="flex-1">{children}</main>
    </>
  )
}
