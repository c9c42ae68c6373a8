import type { SubscriberConfig } from "@medusajs/framework"
import { PAGE_SIZE } from "../erpnext/catalogue/apply/sync-tasks"
import { syncNamed } from "../erpnext/catalogue/sync-named"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.LISTING }

/** Syncs again the Website Items that failed. */
export default onErpnextTask(
  config,
  { title: "Retrying products" },
  {
    batchSize: PAGE_SIZE,
    handle: (container, tasks) =>
      syncNamed(
        container,
        tasks.map(({ key }) => key),
        "all",
      ),
  },
)
