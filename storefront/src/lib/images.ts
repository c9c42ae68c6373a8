import { isSafeImageUrl } from "@design/safe-values"
import { getImageProps } from "next/image"
import { toMediaPath } from "./media"
import { backendUrl } from "./settings"

type Source = string | null | undefined

/** A relative address is the backend's, where uploads are served. */
export function imageUrl(source: Source): string | undefined {
  if (!source || !isSafeImageUrl(source)) return undefined
  return /^https?:/i.test(source) ? source : `${backendUrl()}/${source.replace(/^\//, "")}`
}

/** An `img`'s attributes for a picture of the given widths on screen. One from outside the shop's file store stays as it is. */
export async function responsiveImage(
  source: Source,
  sizes: string,
): Promise<{ src: string; srcSet?: string; sizes?: string } | undefined> {
  const url = imageUrl(source)
  const path = url && (await toMediaPath(url))
  if (!path) return url ? { src: url } : undefined
  const { src, srcSet } = getImageProps({ src: path, alt: "", fill: true, sizes }).props
  return { src, srcSet, sizes }
}

/** The address of a copy that is at most about this wide. */
export async function resizedUrl(source: Source, width: number): Promise<string | undefined> {
  const url = imageUrl(source)
  const path = url && (await toMediaPath(url))
  // The address is that of the copy for a screen of twice the density.
  return path ? getImageProps({ src: path, alt: "", width: width / 2, height: 1 }).props.src : url
}
