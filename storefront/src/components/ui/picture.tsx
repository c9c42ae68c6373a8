import { Photo } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { preload } from "react-dom"
import { responsiveImage } from "@/lib/images"

const THUMBNAIL = "96px"
export const CARD = "(min-width: 1400px) 330px, (min-width: 768px) 30vw, 48vw"
export const LARGE_CARD = "(min-width: 1400px) 440px, (min-width: 768px) 33vw, 60vw"
export const HALF_PAGE = "(min-width: 1400px) 680px, (min-width: 768px) 50vw, 92vw"

type PictureProps = {
  source: string | null | undefined
  alt?: string
  /** How wide it is on screen, as in an `img`'s `sizes`. Default: a thumbnail. */
  sizes?: string
  /** For what is on screen when the page opens. */
  eager?: boolean
  className?: string
  imageClassName?: string
  /** Shown when there is no image. */
  fallback?: ReactNode
}

/** An image in a box whose size `className` sets, so that nothing moves when it arrives. */
export async function Picture({
  source,
  alt = "",
  sizes = THUMBNAIL,
  eager,
  className,
  imageClassName,
  fallback,
}: PictureProps): Promise<ReactNode> {
  const image = await responsiveImage(source, sizes)
  if (image && eager)
    preload(image.src, { as: "image", imageSrcSet: image.srcSet, imageSizes: image.sizes, fetchPriority: "high" })
  return (
    <div className={clx("bg-shop-surface text-shop-muted relative grid place-items-center overflow-hidden", className)}>
      {image ? (
        <img
          loading={eager ? "eager" : "lazy"}
          fetchPriority={eager ? "high" : undefined}
          {...image}
          alt={alt}
          className={clx("absolute inset-0 size-full object-cover", imageClassName)}
        />
      ) : (
        (fallback ?? <Photo aria-hidden className="size-6 opacity-60" />)
      )}
    </div>
  )
}
