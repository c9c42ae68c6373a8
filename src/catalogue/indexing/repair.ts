import type { MedusaContainer } from "@medusajs/framework/types"
import { catalogueOf } from "../../modules/catalogue"
import { queueKeys } from "../../queue/queue"
import { noteHandles } from "../changes/handles"
import { schedulePriceDates } from "../changes/price-dates"
import { allProductIds } from "../documents/read-products"
import { BATCH_SIZE, CATALOGUE_TASKS } from "../names"
import { hasIndex } from "./index-state"
import { compareIndex, queueForIndex } from "./update-index"

const KEEP_CHANGES_MS = 24 * 60 * 60_000

export function queueRepair(container: MedusaContainer): Promise<void> {
  return queueKeys(container, CATALOGUE_TASKS.REPAIR, ["all"])
}

/** Makes up for every lost event, and follows a change that touches all products, such as a new region. */
export async function repairCatalogue(container: MedusaContainer, signal: AbortSignal): Promise<void> {
  await schedulePriceDates(container)
  await noteHandles(container, "category")
  await noteHandles(container, "collection")
  for await (const ids of allProductIds(container, BATCH_SIZE)) {
    signal.throwIfAborted()
    await noteHandles(container, "product", ids)
    if (hasIndex(container)) await queueForIndex(container, (await compareIndex(container, ids)).productIds)
  }
  await catalogueOf(container).forgetChanges(new Date(Date.now() - KEEP_CHANGES_MS))
}
