import type { ComponentConfig } from "@design/catalogue"
import type { ReactNode } from "react"
import { ShopLink } from "@/components/ui/shop-link"
import { shopName } from "@/lib/data/shop"
import { resizedUrl } from "@/lib/images"

const LETTERINGS = {
  capitals: "font-medium tracking-wide uppercase sm:text-lg",
  heading: "text-xl font-medium tracking-tight lg:text-3xl",
  bold: "text-lg font-bold tracking-tight lg:text-2xl",
}

export async function Brand(config: ComponentConfig<"VtBrand">): Promise<ReactNode> {
  const name = config.name || (await shopName())
  const logo = await resizedUrl(config.logo, 640)
  const showsName = !logo || config.nameBesideLogo
  return (
    <ShopLink href="/" className="flex min-w-0 items-center gap-2.5 py-2 lg:max-w-md">
      {logo && (
        <img
          src={logo}
          alt={showsName ? "" : name}
          style={{ height: config.logoHeight }}
          className="min-w-0 object-contain"
        />
      )}
      {showsName && <span className={`font-heading truncate ${LETTERINGS[config.lettering]}`}>{name}</span>}
    </ShopLink>
  )
}
