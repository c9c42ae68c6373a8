import type { SubscriberConfig } from "@medusajs/framework"
import { Modules } from "@medusajs/framework/utils"
import { wakeWrites } from "../erpnext/catalogue/write-back/queue-writes"
import { nextRun } from "../erpnext/runs/queue-run"
import { startRun } from "../erpnext/runs/start-run"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.RUN }

/** Does the waiting runs, oldest first. One that it finds "running" was interrupted. */
export default onErpnextTask(
  config,
  { title: "Syncing the catalogue" },
  {
    async handle(container, _tasks, signal) {
      for (let run; (run = await nextRun(container));) await startRun(container, run, signal)
      await wakeWrites(container)
      await container.resolve(Modules.EVENT_BUS).emit({ name: TASKS.PICTURES, data: {} })
    },
  },
)
