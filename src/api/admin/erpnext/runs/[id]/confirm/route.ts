import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { erpnextOf } from "../../../../../../erpnext/resolve"
import { queueRun } from "../../../../../../erpnext/runs/queue-run"
import { presentRun } from "../../../present"

/** Starts a full run that may remove as many products as this one held back, and no more. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { held_removals } = await erpnextOf(req.scope).retrieveErpnextRun(req.params.id)
  if (!held_removals) throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "This run held no removals back.")
  const run = await queueRun(req.scope, { kind: "full", trigger: "manual", confirmed_removals: held_removals })
  res.json({ run: presentRun(run) })
}
