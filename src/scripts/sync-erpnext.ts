import { setTimeout as pause } from "node:timers/promises"
import type { ExecArgs } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError } from "@medusajs/framework/utils"
import { workOffRuns } from "../erpnext/catalogue/runs/work-off-runs"
import { erpnextOf } from "../erpnext/resolve"
import { queueErpnextRunWorkflow } from "../workflows/erpnext/queue-run"
import { setUpErpnextWorkflow } from "../workflows/erpnext/set-up"

/** "Set up ERPNext" and then "Sync now", without the admin. */
export default async function syncErpnext({ container }: ExecArgs): Promise<void> {
  await setUpErpnextWorkflow(container).run()
  let { result: run } = await queueErpnextRunWorkflow(container).run({ input: { kind: "full", trigger: "manual" } })
  while (!run.finished_at) {
    await workOffRuns(container)
    await pause(100)
    run = await erpnextOf(container).retrieveErpnextRun(run.id)
  }
  if (run.error) throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, run.error)
  container.resolve(ContainerRegistrationKeys.LOGGER).info(`Synced from ERPNext: ${JSON.stringify(run.counts)}`)
}
