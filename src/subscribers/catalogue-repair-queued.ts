import type { SubscriberConfig } from "@medusajs/framework"
import { hasIndex, isIndexBuilt } from "../catalogue/indexing/index-state"
import { repairCatalogue } from "../catalogue/indexing/repair"
import { CATALOGUE_TASKS } from "../catalogue/names"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: CATALOGUE_TASKS.REPAIR }

export default handleTasks(config, {
  isReady: async (container) => !hasIndex(container) || isIndexBuilt(container),
  handle: (container, _tasks, signal) => repairCatalogue(container, signal),
})
