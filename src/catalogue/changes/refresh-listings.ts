import type { MedusaContainer } from "@medusajs/framework/types"
import { TAGS } from "../../helpers/cache-tags"
import { catalogueOf } from "../../modules/catalogue"
import { schedule } from "../../queue/queue"
import { CATALOGUE_TASKS } from "../names"

const WINDOW_MS = 30_000
/** More changed products than this within the window are an import. */
const BY_HAND = 500

let current = { until: 0, products: 0 }

export function expireListings(container: MedusaContainer): Promise<void> {
  return catalogueOf(container).addChange([TAGS.LISTINGS], [])
}

/** At once, except during an import: storefronts would otherwise draw every listing again after each of its batches. */
export async function refreshListings(container: MedusaContainer, changedProducts: number): Promise<void> {
  if (!changedProducts) return
  if (Date.now() >= current.until) current = { until: Date.now() + WINDOW_MS, products: 0 }
  current.products += changedProducts
  if (current.products <= BY_HAND) await expireListings(container)
  else await schedule(container, CATALOGUE_TASKS.REFRESH, [{ key: "listings" }], new Date(current.until))
}
