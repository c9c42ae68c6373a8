import pLimit from "p-limit"
import { chunks, distinct } from "../../../helpers/lists"
import { isErpnextError } from "../../client/error"
import { readLevels } from "../../stock/read-levels"
import { planProduct, type ProductPlan } from "../plan/product-plan"
import type { Task } from "../plan/types"
import type { SyncContext } from "../read/context"
import { readShop } from "../read/shop-products"
import { type Prepared, syncBatch, type Synced } from "./batch"
import { hasProductHooks } from "./has-product-hooks"
import { type Pictures, urlsFor } from "./pictures"
import { ensurePriceLists } from "./price-lists"
import { reviveVariants } from "./revive"
import { ensureTaxRates } from "./tax-rules"

export const PAGE_SIZE = 1000
/** Medusa inserts a hundred rows with one statement. */
export const BATCH_SIZE = 200
const PARALLEL_BATCHES = 3

export type Failed = { task: Task; error: unknown }

async function prepare(context: SyncContext, tasks: Task[]): Promise<Omit<Prepared, "hasHooks">> {
  const { container, client, rules } = context
  const variants = tasks.flatMap(({ wanted }) => wanted.variants)
  const windows = variants.flatMap((variant) => variant.prices.map((price) => price.window))
  const stocked = variants.filter((variant) => variant.manage_inventory)
  return {
    lists: await ensurePriceLists(context, distinct(windows)),
    taxRates: await ensureTaxRates(context, tasks),
    levels: await readLevels(container, { client, ...rules }, rules.shop.location, stocked),
  }
}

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
  const prepared = await prepare(context, all)

  async function divide(
    tasks: Task[],
    error: unknown,
    limit: pLimit.Limit,
    wasAlone = tasks.length === 1,
  ): Promise<void> {
    if (isErpnextError(error) && error.transient) throw error
    if (wasAlone) failed.push({ task: tasks[0], error })
    else for (const half of chunks(tasks, Math.ceil(tasks.length / 2))) await attempt(half, limit)
  }

  async function attempt(tasks: Task[], limit: pLimit.Limit): Promise<void> {
    try {
      if (!context.dryRun) await reviveVariants(context.container, tasks)
    } catch (error) {
      return divide(tasks, error, limit)
    }
    const shop = await readShop(context.container, tasks)
    const plans = tasks.flatMap((task): ProductPlan | [] => {
      try {
        return planProduct(task, shop, context.rules.shop, urlsFor(task, pictures))
      } catch (error) {
        failed.push({ task, error })
        return []
      }
    })
    const hasHooks = !context.dryRun && plans.some((plan) => plan.create) && (await hasProductHooks(context.container))
    const batches = chunks(plans, BATCH_SIZE)
    const results = await Promise.allSettled(
      batches.map((batch) => limit(() => syncBatch(context, batch, { ...prepared, hasHooks }))),
    )

    for (const [index, result] of results.entries()) {
      const own = batches[index].map((plan) => plan.task)
      if (result.status === "fulfilled") synced.push(...result.value)
      else await divide(own, result.reason, limit, tasks.length === 1)
    }
  }

  // Bundles go last and in turn, because they share their parts' inventory items.
  const { plain = [], bundles = [] } = Object.groupBy(all, ({ wanted }) =>
    wanted.variants.some(({ parts }) => parts.length) ? "bundles" : "plain",
  )
  for (const tasks of chunks(plain, PAGE_SIZE)) await attempt(tasks, pLimit(PARALLEL_BATCHES))
  for (const tasks of chunks(bundles, PAGE_SIZE)) await attempt(tasks, pLimit(1))
  return { synced, failed }
}
