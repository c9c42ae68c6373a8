import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { DateTime } from "luxon"
import { startOrderRun } from "../../../../erpnext/reconcile/order-runs"
import { presentOrderRun } from "../../../../erpnext/reconcile/summary"
import { linksOf } from "../../../../erpnext/resolve"
import type { PageParams } from "../validators"
import type { OrderRunBody } from "./validators"

export async function GET(req: MedusaRequest<unknown, PageParams>, res: MedusaResponse): Promise<void> {
  const { offset, limit } = req.validatedQuery
  const [runs, count] = await linksOf(req.scope).listAndCountErpnextOrderRuns(
    { kind: ["dry_run", "send"] },
    { order: { id: "DESC" }, skip: offset, take: limit },
  )
  res.json({ order_runs: runs.map(presentOrderRun), count, offset, limit })
}

export async function POST(req: MedusaRequest<OrderRunBody>, res: MedusaResponse): Promise<void> {
  const { from, to, time_zone: zone, dry_run } = req.validatedBody
  const run = await startOrderRun(req.scope, dry_run ? "dry_run" : "send", {
    placed_from: DateTime.fromISO(from, { zone }).toJSDate(),
    placed_before: DateTime.fromISO(to, { zone }).plus({ days: 1 }).startOf("day").toJSDate(),
  })
  res.json({ order_run: presentOrderRun(run) })
}
