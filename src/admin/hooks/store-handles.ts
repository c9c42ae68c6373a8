import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { Reference, ReferenceKind } from "../../design/references"
import { sdk } from "../lib/sdk"
import { useDebounced } from "./use-debounced"

export type StoreKind = Exclude<ReferenceKind, "page">
export type StoreItem = { handle: string; title: string }

type Filter = { q?: string; handle?: string[]; limit: number }

const STORE_KINDS: StoreKind[] = ["collection", "category", "product"]
const BATCH = 20

/** Only what shoppers can see. */
async function listItems(kind: StoreKind, filter: Filter): Promise<StoreItem[]> {
  switch (kind) {
    case "collection":
      return (await sdk.admin.productCollection.list({ ...filter, fields: "handle,title" })).collections
    case "product":
      return (await sdk.admin.product.list({ ...filter, status: ["published"], fields: "handle,title" })).products
    case "category": {
      const visible = { ...filter, is_active: true, is_internal: false, fields: "handle,name" }
      const { product_categories } = await sdk.admin.productCategory.list(visible)
      return product_categories.map(({ handle, name }) => ({ handle, title: name }))
    }
  }
}

export function useStoreItems(kind: StoreKind | undefined, search = ""): UseQueryResult<StoreItem[]> {
  const q = useDebounced(search.trim(), 200)
  return useQuery({
    queryKey: ["storefront-design-items", kind, q],
    queryFn: () => (kind ? listItems(kind, { q: q || undefined, limit: BATCH }) : []),
    staleTime: 0,
    placeholderData: (previous, query) => (query?.queryKey[1] === kind ? previous : undefined),
  })
}

async function findMissing(kind: StoreKind, handles: string[]): Promise<string[]> {
  const missing: string[] = []
  for (let start = 0; start < handles.length; start += BATCH) {
    const handle = handles.slice(start, start + BATCH)
    const found = await listItems(kind, { handle, limit: BATCH })
    missing.push(...handle.filter((wanted) => !found.some((item) => item.handle === wanted)))
  }
  if (kind !== "collection" || missing.length === 0) return missing

  // A collection may also be named by its title.
  const titles = (await listItems(kind, { limit: 1000 })).flatMap(({ title, handle }) => [title.toLowerCase(), handle])
  return missing.filter((wanted) => !titles.includes(wanted.trim().toLowerCase()))
}

/** Undefined until it is known: nothing is flagged merely because the look-up failed. */
export function useMissingHandles(references: Reference[]): Record<StoreKind, string[]> | undefined {
  const handlesOf = (kind: StoreKind): string[] =>
    [...new Set(references.filter((reference) => reference.kind === kind).map(({ handle }) => handle))].sort()
  const wanted = useDebounced(JSON.stringify(STORE_KINDS.map(handlesOf)), 500)

  return useQuery({
    queryKey: ["storefront-design-missing", wanted],
    queryFn: async () => {
      const handles: string[][] = JSON.parse(wanted)
      const [collection, category, product] = await Promise.all(
        STORE_KINDS.map((kind, index) => findMissing(kind, handles[index])),
      )
      return { collection, category, product }
    },
    staleTime: 0,
    refetchOnWindowFocus: true,
    placeholderData: keepPreviousData,
  }).data
}
