import { Badge, clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { loadTheme } from "@/layout-system/configloader"
import { pictureOf, type Product } from "@/lib/data/products"
import { productPath } from "@/lib/links"
import { cheapestVariant, hasPriceRange, isBuyable, priceLabel, stockLabel } from "@/lib/offers"
import { CARD, LARGE_CARD, Picture } from "../ui/picture"
import { SHAPES } from "../ui/shapes"
import { ShopLink } from "../ui/shop-link"
import { Price } from "./price"
import { QuickAdd } from "./quick-add"

const FRAMES = {
  raised: { card: "", picture: "rounded-shop shadow-elevation-card-rest group-hover:shadow-elevation-card-hover" },
  plain: { card: "", picture: "rounded-shop" },
  outlined: {
    card: "rounded-shop bg-shop-background hover:border-ui-border-strong border p-2.5 @3xl:p-3",
    picture: "rounded-[calc(var(--shop-radius)*0.6)]",
  },
}
const ALIGNMENTS = {
  spread: "flex-col justify-between @3xl:flex-row",
  left: "flex-col",
  center: "flex-col items-center text-center",
}

/** The one card of every listing. The theme's `productCard` decides how it looks. */
export async function ProductCard({ product, eager }: { product: Product; eager?: boolean }): Promise<ReactNode> {
  const { productCard: look } = await loadTheme()
  const variants = product.variants ?? []
  const cheapest = cheapestVariant(product)
  const price = cheapest && priceLabel(cheapest)
  const offered = variants.find(isBuyable)
  const badge = price && (offered ? price.original && "Sale" : "Sold out")
  const sku = variants.length === 1 ? variants[0].sku : `${variants.length} variants`

  return (
    <article className={clx("group relative flex h-full flex-col gap-3 text-sm", FRAMES[look.variant].card)}>
      <Picture
        source={pictureOf(product)}
        eager={eager}
        sizes={look.size === "large" ? LARGE_CARD : CARD}
        className={clx(SHAPES[look.imageShape], FRAMES[look.variant].picture)}
        imageClassName={clx(
          "transition-transform duration-500 group-hover:scale-103",
          look.imageFit === "contain" && "object-contain",
        )}
      />
      <div className={clx("flex gap-x-4 gap-y-1", ALIGNMENTS[look.align])}>
        <div className="space-y-0.5">
          <ShopLink
            href={productPath(product.handle)}
            className={clx(
              "block font-medium after:absolute after:inset-0",
              look.size !== "small" && "font-heading @3xl:text-base",
            )}
          >
            {product.title}
          </ShopLink>
          {look.subtitle && product.subtitle && <p className="text-shop-muted line-clamp-2">{product.subtitle}</p>}
          {look.sku && sku && <p className="text-shop-muted text-xs">{sku}</p>}
        </div>
        <p className={clx("shrink-0", look.button ? "text-base font-semibold" : "text-shop-muted @3xl:leading-6")}>
          {price ? <Price price={price} from={hasPriceRange(product)} /> : "Not sold here"}
        </p>
        {look.badges && badge && (
          <Badge
            size="xsmall"
            className={clx(
              "pointer-events-none absolute",
              look.variant === "outlined" ? "top-5 left-5" : "top-3 left-3",
            )}
          >
            {badge}
          </Badge>
        )}
      </div>
      {look.stock && cheapest && (
        <p
          className={clx(
            "text-shop-muted -mt-1 flex items-center gap-1.5 text-xs",
            look.align === "center" && "justify-center",
          )}
        >
          <span className={clx("size-2 rounded-full", offered ? "bg-ui-tag-green-icon" : "bg-ui-tag-red-icon")} />
          {offered && variants.length > 1 ? "Available" : stockLabel(offered ?? cheapest)}
        </p>
      )}
      {look.button && <QuickAdd product={product} />}
    </article>
  )
}
