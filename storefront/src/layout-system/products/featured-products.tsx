import type { ReactNode } from "react"
import { ProductCard } from "@/components/product/product-card"
import { ProductGrid } from "@/components/product/product-grid"
import { ShopLink } from "@/components/ui/shop-link"
import { loadTheme } from "../configloader"
import { Band, BandHeading } from "../parts/band"
import { Carousel } from "../parts/carousel"
import { Placeholder } from "../parts/placeholder"
import type { NodeProps } from "../types"
import { productRows } from "./product-rows"

const SLIDE_WIDTHS = {
  small: "w-[44%] @3xl:w-[23%] @6xl:w-[calc((100%-7.5rem)/6)]",
  medium: "w-[62%] @xl:w-[30%] @5xl:w-[calc((100%-4.5rem)/4)]",
  large: "w-[78%] @xl:w-[44%] @5xl:w-[calc((100%-3rem)/3)]",
}

export async function FeaturedProducts({ config, context }: NodeProps<"VtFeaturedProducts">): Promise<ReactNode> {
  const [rows, { productCard }] = await Promise.all([productRows(config, context), loadTheme()])
  if (rows.length === 0) {
    const named = config.source === "collection" && config.title
    const advice = named
      ? `No collection called “${config.title}” has products. Choose another.`
      : "There are no products to show yet."
    return <Placeholder label="Featured products">{advice}</Placeholder>
  }
  return (
    <Band tone={config.tone} heading={rows.length > 1 ? config.heading : ""}>
      {rows.map(({ href, products, ...row }) => {
        const heading = (rows.length === 1 && config.heading) || row.heading
        const link = config.linkLabel && (
          <ShopLink
            href={href}
            aria-label={`${config.linkLabel}: ${heading}`}
            className="text-link text-shop-accent shrink-0 text-sm"
          >
            {config.linkLabel}
          </ShopLink>
        )
        return (
          <div key={href} className="not-last:mb-16 @3xl:not-last:mb-24">
            <BandHeading aside={link}>{heading}</BandHeading>
            {config.variant === "grid" ? (
              <ProductGrid products={products} />
            ) : (
              <Carousel label={heading}>
                {products.map((product) => (
                  <li key={product.id} className={SLIDE_WIDTHS[productCard.size]}>
                    <ProductCard product={product} />
                  </li>
                ))}
              </Carousel>
            )}
          </div>
        )
      })}
    </Band>
  )
}
