import type { ReactNode } from "react"
import type { Product } from "@/lib/data/products"
import { HALF_PAGE, Picture } from "../ui/picture"
import { GalleryList } from "./gallery-list"

/** `variantId` is the variant that the page opens with. */
export function Gallery({ product, variantId }: { product: Product; variantId?: string }): ReactNode {
  const listed = (product.images ?? []).toSorted((one, other) => one.rank - other.rank).map(({ url }) => url)
  const variants = product.variants ?? []
  const own = listed.length > 0 ? listed : [product.thumbnail]
  const sources = [...new Set([...own, ...variants.map(({ thumbnail }) => thumbnail)].filter(Boolean))]
  const leads = Object.fromEntries(variants.map(({ id, thumbnail }) => [id, Math.max(0, sources.indexOf(thumbnail))]))
  const firstLead = leads[variantId ?? ""] ?? 0

  const pictures = (sources.length > 0 ? sources : [null]).map((source, index) => (
    <Picture
      key={index}
      source={source}
      alt={index === 0 ? product.title : `${product.title}, picture ${index + 1}`}
      eager={index === firstLead}
      sizes={HALF_PAGE}
      className="rounded-shop aspect-4/5"
      imageClassName="object-contain"
    />
  ))
  return <GalleryList pictures={pictures} leads={leads} firstLead={firstLead} />
}
