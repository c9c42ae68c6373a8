import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { Product } from "@/lib/data/products"
import { Picture } from "../ui/picture"

/** A row to swipe on phones; on wider screens, the first picture above the others. */
export function Gallery({ product: { title, thumbnail, images } }: { product: Product }): ReactNode {
  const listed = (images ?? []).toSorted((one, other) => one.rank - other.rank).map(({ url }) => url)
  const sources = listed.length > 0 ? listed : [thumbnail]
  return (
    <ul
      tabIndex={0}
      aria-label="Pictures"
      className="flex snap-x snap-mandatory grid-cols-2 gap-3 self-start overflow-x-auto md:grid"
    >
      {sources.map((source, index) => (
        <li
          key={index}
          className={clx(
            "shrink-0 snap-center first:col-span-2 last:even:col-span-2 md:w-auto",
            sources.length > 1 ? "w-[88%]" : "w-full",
          )}
        >
          <Picture
            source={source}
            alt={index === 0 ? title : `${title}, picture ${index + 1}`}
            eager={index === 0}
            className="rounded-shop min-h-48 has-[img]:min-h-0 max-md:aspect-4/5 md:not-has-[img]:aspect-square"
            imageClassName="object-contain md:static md:aspect-[auto_4/5] md:h-auto"
          />
        </li>
      ))}
    </ul>
  )
}
