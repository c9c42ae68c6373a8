import { setTimeout as pause } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"
import { productTag, TAGS } from "../../helpers/cache-tags"
import { coalesce, isCoalescing } from "../../helpers/coalesce"
import { chunks, distinct } from "../../helpers/lists"
import { catalogueOf } from "../../modules/catalogue"
import { hasIndex } from "../indexing/index-state"
import { queueRepair } from "../indexing/repair"
import { queueForIndex } from "../indexing/update-index"
import { noteHandles } from "./handles"
import { schedulePriceDates } from "./price-dates"
import { refreshListings } from "./refresh-listings"
import { type Source, type SourceName, SOURCES } from "./sources"

type Changes = Map<SourceName, Set<string>>

/** One save sends many events, and this gathers them. */
const GATHER_MS = 100
/** One tag stands for all products when more than these change at once. */
const MAX_NAMED = 5000

async function productsOf(container: MedusaContainer, changes: Changes, isOnlyIndexed: boolean): Promise<string[]> {
  const found: { id: string }[][] = []
  for (const [name, ids] of changes) {
    const source: Source = SOURCES[name]
    if (source.products && Boolean(source.isOnlyIndexed) === isOnlyIndexed)
      found.push(await select(container, source.products, { ids: [...ids] }))
  }
  return distinct(found.flat().map(({ id }) => id))
}

/** Tells storefronts what to read again, and queues the products for the index. */
export async function followChanges(container: MedusaContainer, changes: Changes): Promise<void> {
  const sources = [...changes.keys()].map((name): Source => SOURCES[name])
  const shown = await productsOf(container, changes, false)
  const indexed = distinct([...shown, ...(await productsOf(container, changes, true))])

  for (const type of ["category", "collection"] as const)
    if (changes.has(type)) await noteHandles(container, type, [...(changes.get(type) ?? [])])
  const handles = shown.length ? await noteHandles(container, "product", shown) : []
  const productTags = handles.length > MAX_NAMED ? [TAGS.PRODUCTS] : handles.map(productTag)
  const tags = distinct([...sources.flatMap((source) => source.tags ?? []), ...productTags])
  if (tags.length || indexed.length) await catalogueOf(container).addChange(tags, indexed)

  for (const ids of chunks(indexed, MAX_NAMED)) await queueForIndex(container, ids)
  if (!hasIndex(container)) await refreshListings(container, indexed.length)
  if (changes.has("priceList")) await schedulePriceDates(container)
  if (sources.some(({ needsRepair }) => needsRepair)) await queueRepair(container)
}

const JOB = "catalogue changes"
let gathered: Changes = new Map()

export const isFollowing = (): boolean => isCoalescing(JOB)

export function noteChange(container: MedusaContainer, name: SourceName, ids: string[]): Promise<void> {
  const known = gathered.get(name) ?? new Set()
  for (const id of ids) known.add(id)
  gathered.set(name, known)
  return coalesce(JOB, async () => {
    await pause(GATHER_MS)
    const changes = gathered
    gathered = new Map()
    await followChanges(container, changes)
  })
}
