import pLimit from "p-limit"
import { isErpnextError } from "../../client/error"
import { chunks, distinct } from "../../lists"
import { planProduct, type ProductPlan } from "../plan/product-plan"
import type { Task } from "../plan/types"
import type { SyncContext } from "../read/context"
import { readShop } from "../read/shop-products"
import { type Synced, syncBatch } from "./batch"
import type { Pictures } from "./pictures"
import { ensurePriceLists } from "./price-lists"

export const PAGE_SIZE = 1000
export const BATCH_SIZE = 125
const PARALLEL_BATCHES = 4

export type Failed = { task: Task; error: unknown }

/**
 * Plans the tasks together, so that no two take the same handle, and applies them in parallel batches. A batch that
 * fails is halved and planned again, until the item at fault stands alone.
 */
export async function syncTasks(
  context: SyncContext,
  all: Task[],
  pictures: Pictures,
): Promise<{ synced: Synced[]; failed: Failed[] }> {
  const synced: Synced[] = []
  const failed: Failed[] = []
  if (!all.length) return { synced, failed }
  const windows = all.flatMap(({ wanted }) =>
    wanted.variants.flatMap((variant) => variant.prices.map((price) => price.window)),
  )
  const lists = await ensurePriceLists(context, distinct(windows))

  const limit = pLimit(PARALLEL_BATCHES)

  async function attempt(tasks: Task[]): Promise<void> {
    const shop = await readShop(context.container, tasks)
    const plans = tasks.flatMap((task): ProductPlan | [] => {
      try {
        return planProduct(task, shop, context.rules.shop, pictures.urls)
      } catch (error) {
        failed.push({ task, error })
        return []
      }
    })
    const batches = chunks(plans, BATCH_SIZE)
    const results = await Promise.allSettled(batches.map((batch) => limit(() => syncBatch(context, batch, lists))))

    for (const [index, result] of results.entries()) {
      const own = batches[index].map((plan) => plan.task)
      if (result.status === "fulfilled") synced.push(...result.value)
      else if (isErpnextError(result.reason) && result.reason.transient) throw result.reason
      else if (tasks.length === 1) failed.push({ task: own[0], error: result.reason })
      else for (const half of chunks(own, Math.ceil(own.length / 2))) await attempt(half)
    }
  }

  for (const tasks of chunks(all, PAGE_SIZE)) await attempt(tasks)
  return { synced, failed }
}
