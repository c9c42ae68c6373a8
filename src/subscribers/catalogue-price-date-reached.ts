import type { SubscriberConfig } from "@medusajs/framework"
import { followChanges } from "../catalogue/changes/follow-changes"
import { CATALOGUE_TASKS } from "../catalogue/names"
import { distinct } from "../helpers/lists"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: CATALOGUE_TASKS.PRICE_DATE }

export default handleTasks<{ id: string }>(config, {
  batchSize: 500,
  handle: (container, tasks) =>
    followChanges(container, new Map([["priceList", new Set(distinct(tasks.map(({ data }) => data?.id)))]])),
})
