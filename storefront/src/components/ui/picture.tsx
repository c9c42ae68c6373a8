import { Photo } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import { imageUrl } from "@/lib/images"

type PictureProps = {
  source: string | null | undefined
  alt?: string
  /** For what is on screen when the page opens. */
  eager?: boolean
  className?: string
  imageClassName?: string
  /** Shown when there is no image. */
  fallback?: ReactNode
}

/** An image in a box whose size `className` sets, so that nothing moves when it arrives. */
export function Picture({ source, alt = "", eager, className, imageClassName, fallback }: PictureProps): ReactNode {
  const url = imageUrl(source)
  return (
    <div className={clx("bg-shop-surface text-shop-muted relative grid place-items-center overflow-hidden", className)}>
      {url ? (
        <img
          src={url}
          alt={alt}
          loading={eager ? "eager" : "lazy"}
          fetchPriority={eager ? "high" : undefined}
          className={clx("absolute inset-0 size-full object-cover", imageClassName)}
        />
      ) : (
        (fallback ?? <Photo aria-hidden className="size-6 opacity-60" />)
      )}
    </div>
  )
}
