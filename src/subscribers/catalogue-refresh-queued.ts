import type { SubscriberConfig } from "@medusajs/framework"
import { expireListings } from "../catalogue/changes/refresh-listings"
import { CATALOGUE_TASKS } from "../catalogue/names"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: CATALOGUE_TASKS.REFRESH }

export default handleTasks(config, { handle: expireListings })
