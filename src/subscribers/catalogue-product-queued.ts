import type { SubscriberConfig } from "@medusajs/framework"
import { refreshListings } from "../catalogue/changes/refresh-listings"
import { isIndexBuilt } from "../catalogue/indexing/index-state"
import { updateIndex } from "../catalogue/indexing/update-index"
import { BATCH_SIZE, CATALOGUE_TASKS } from "../catalogue/names"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: CATALOGUE_TASKS.INDEX }

export default handleTasks(config, {
  batchSize: BATCH_SIZE,
  isReady: isIndexBuilt,
  async handle(container, tasks) {
    const productIds = tasks.map(({ key }) => key)
    await refreshListings(container, (await updateIndex(container, productIds)).length)
  },
})
