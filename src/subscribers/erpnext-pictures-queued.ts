import type { SubscriberConfig } from "@medusajs/framework"
import { bringPictures } from "../erpnext/catalogue/pictures/bring-pictures"
import { isBetweenRuns } from "../erpnext/catalogue/between-runs"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.PICTURES }

/** Gives products their pictures, once they are for sale. */
export default onErpnextTask(
  config,
  { title: "Copying pictures", severity: "warning" },
  { batchSize: 250, isReady: isBetweenRuns, handle: bringPictures },
)
