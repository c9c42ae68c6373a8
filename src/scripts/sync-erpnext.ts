import { setTimeout as pause } from "node:timers/promises"
import type { ExecArgs } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError } from "@medusajs/framework/utils"
import { erpnextOf } from "../erpnext/resolve"
import { queueRun } from "../erpnext/runs/queue-run"
import { setUp } from "../erpnext/setup/set-up"
import { TASKS } from "../erpnext/tasks"
import { queueOf } from "../queue/queue"

/** "Set up ERPNext" and then "Sync now", without the admin. */
export default async function syncErpnext({ container }: ExecArgs): Promise<void> {
  await setUp(container)
  let run = await queueRun(container, { kind: "full", trigger: "manual" })
  while (!run.finished_at) {
    // `medusa exec` starts no worker of its own.
    await queueOf(container).worker.wake(TASKS.RUN)
    await pause(100)
    run = await erpnextOf(container).retrieveErpnextRun(run.id)
  }
  if (run.error) throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, run.error)
  container.resolve(ContainerRegistrationKeys.LOGGER).info(`Synced from ERPNext: ${JSON.stringify(run.counts)}`)
}
