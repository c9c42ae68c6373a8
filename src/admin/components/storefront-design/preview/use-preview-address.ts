import { useQuery } from "@tanstack/react-query"
import { type Area, pageKeyOf } from "../../../../design/nodes"
import { slugOf } from "../../../../design/pages"
import { LINK_PREFIXES } from "../../../../design/references"
import { type StoreKind, useStoreItems } from "../../../hooks/store-handles"
import { designApi } from "../../../hooks/storefront-designs"

const EXAMPLE_KINDS: Record<string, StoreKind | undefined> = {
  Product: "product",
  Category: "category",
  Collection: "collection",
}

/** A token lasts an hour. */
const RENEW_MS = 50 * 60 * 1000

export type PreviewAddress =
  | { state: "loading" }
  | { state: "failed"; error: unknown; retry: () => void }
  /** The store has nothing that this page could show. */
  | { state: "no_example"; kind: StoreKind }
  | { state: "ready"; url: string; path: string }

/** Moves a preview link to another page of the shop. */
export function atPath(previewUrl: string, path: string): string {
  const url = new URL(previewUrl)
  url.pathname = url.pathname.replace(/\/$/, "") + path
  return url.href
}

export function usePreviewAddress(designId: string, page: Area, versionId?: string): PreviewAddress {
  const key = pageKeyOf(page) ?? ""
  const kind = Object.hasOwn(EXAMPLE_KINDS, key) ? EXAMPLE_KINDS[key] : undefined
  const examples = useStoreItems(kind)
  const link = useQuery({
    queryKey: ["storefront-design-preview", designId, versionId],
    queryFn: () => designApi.preview(designId, { version_id: versionId, editor_origin: window.location.origin }),
    staleTime: RENEW_MS,
    gcTime: 0,
    refetchInterval: RENEW_MS,
    refetchIntervalInBackground: true,
    refetchOnWindowFocus: true,
  })

  const failed = [link, examples].find(({ isLoadingError }) => isLoadingError)
  if (failed) return { state: "failed", error: failed.error, retry: failed.refetch }
  if (!link.data || (kind && !examples.data)) return { state: "loading" }

  const example = examples.data?.[0]
  if (kind && !example) return { state: "no_example", kind }
  const slug = slugOf(key)
  const ownPath = slug ? LINK_PREFIXES.page + slug : key === "Store" ? "/store" : "/"
  const path = kind && example ? LINK_PREFIXES[kind] + example.handle : ownPath
  return { state: "ready", path, url: atPath(link.data.preview.url, path) }
}
