import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { erpnextOf } from "../../../../erpnext/resolve"
import { queueRun } from "../../../../erpnext/runs/queue-run"
import { presentRun } from "../present"
import type { PageParams, RunBody } from "../validators"

export async function GET(req: MedusaRequest<unknown, PageParams>, res: MedusaResponse): Promise<void> {
  const { offset, limit } = req.validatedQuery
  const [runs, count] = await erpnextOf(req.scope).listAndCountErpnextRuns(
    {},
    { order: { id: "DESC" }, skip: offset, take: limit },
  )
  res.json({ runs: runs.map(presentRun), count, offset, limit })
}

export async function POST(req: MedusaRequest<RunBody>, res: MedusaResponse): Promise<void> {
  const run = await queueRun(req.scope, { ...req.validatedBody, trigger: "manual" })
  res.json({ run: presentRun(run) })
}
