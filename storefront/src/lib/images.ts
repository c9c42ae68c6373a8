import { isSafeImageUrl } from "@design/safe-values"
import { backendUrl } from "./settings"

/** A relative address is the backend's, where uploads are served. */
export function imageUrl(source: string | null | undefined): string | undefined {
  if (!source || !isSafeImageUrl(source)) return undefined
  return /^https?:/i.test(source) ? source : `${backendUrl()}/${source.replace(/^\//, "")}`
}
