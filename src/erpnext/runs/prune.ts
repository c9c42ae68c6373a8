import type { MedusaContainer } from "@medusajs/framework/types"
import { erpnextOf } from "../resolve"

const DAY_MS = 86_400_000
const KEPT_DAYS = 30
const KEPT_RUNS = 500

/** Failed records are not logs: they stay until they go through or are dismissed. */
export async function prune(container: MedusaContainer): Promise<void> {
  const erpnext = erpnextOf(container)
  const old = { $lt: new Date(Date.now() - KEPT_DAYS * DAY_MS) }
  const finished = { status: ["succeeded", "failed"] as ("succeeded" | "failed")[] }
  const runs = [
    ...(await erpnext.listErpnextRuns({ ...finished, finished_at: old }, { select: ["id"] })),
    ...(await erpnext.listErpnextRuns(finished, {
      select: ["id"],
      order: { id: "DESC" },
      skip: KEPT_RUNS,
      take: 10_000,
    })),
  ]
  await erpnext.deleteErpnextRuns(runs.map(({ id }) => id))
}
