import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError } from "@medusajs/framework/utils"
import type { OrderRun } from "../../modules/erpnext-order/service"
import { queueOf } from "../../queue/queue"
import { withLock } from "../locks"
import { erpnextOf, linksOf } from "../resolve"
import { queueKeys, TASKS } from "../tasks"

export type Period = Pick<OrderRun, "placed_from" | "placed_before">

const DAY_MS = 86_400_000
const COMPARED_DAYS = 90
const KEPT_DAYS = 30

/** A task's key is a lane, in which one run goes at a time. A long sending does not hold up the night's comparison. */
const LANES: Record<string, OrderRun["kind"][]> = { compare: ["compare"], send: ["dry_run", "send"] }
const laneOf = (kind: OrderRun["kind"]): string => (kind === "compare" ? kind : "send")

const refuse = (message: string): MedusaError => new MedusaError(MedusaError.Types.NOT_ALLOWED, message)

export async function runningIn(container: MedusaContainer, lane: string): Promise<OrderRun | undefined> {
  return (await linksOf(container).listErpnextOrderRuns({ kind: LANES[lane], status: "running" }, { take: 1 }))[0]
}

/** The next ids, and how many are left with them. */
export async function ordersIn(
  container: MedusaContainer,
  { placed_from, placed_before, cursor }: Period & Partial<Pick<OrderRun, "cursor">>,
  take: number,
): Promise<{ ids: string[]; left: number }> {
  const created_at = { $gte: placed_from.toISOString(), $lt: placed_before.toISOString() }
  const filters = { created_at, status: { $ne: "draft" }, ...(cursor && { id: { $gt: cursor } }) }
  const { data, metadata } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "order", fields: ["id"], filters, pagination: { order: { id: "ASC" }, skip: 0, take } })
  return { ids: data.map(({ id }) => id), left: metadata?.count ?? data.length }
}

/** Asking for what is under way gives that run, so a double click starts one. */
export async function startOrderRun(
  container: MedusaContainer,
  kind: OrderRun["kind"],
  period: Period,
): Promise<OrderRun> {
  if (!(await erpnextOf(container).getConnectedAt())) throw refuse("Run “Set up ERPNext” on the ERPNext page first.")
  const [links, lane] = [linksOf(container), laneOf(kind)]
  const run = await withLock(container, "start-order-run", async () => {
    const running = await runningIn(container, lane)
    const isSame =
      running?.kind === kind &&
      +running.placed_from === +period.placed_from &&
      +running.placed_before === +period.placed_before
    if (running && (kind === "compare" || isSame)) return running
    if (running) throw refuse("Older orders are being worked through. Wait for that to end, or stop it.")
    await links.deleteErpnextOrderRuns({ kind, finished_at: { $lt: new Date(Date.now() - KEPT_DAYS * DAY_MS) } })
    // Stored before the run, so that a crash cannot leave a run without a task.
    await queueOf(container).store.postpone(TASKS.ORDER_RUN, [{ key: lane }], new Date(Date.now() + 30_000))
    return links.createErpnextOrderRuns({ kind, ...period, total: (await ordersIn(container, period, 1)).left })
  })
  await queueKeys(container, TASKS.ORDER_RUN, [lane])
  return run
}

export function startComparison(container: MedusaContainer): Promise<OrderRun> {
  const placed_before = new Date()
  const placed_from = new Date(placed_before.getTime() - COMPARED_DAYS * DAY_MS)
  return startOrderRun(container, "compare", { placed_from, placed_before })
}

/** A run that has ended stays as it ended. */
export async function endOrderRun(
  container: MedusaContainer,
  id: string,
  status: Exclude<OrderRun["status"], "running">,
  error: string | null = null,
): Promise<void> {
  const data = { status, error, finished_at: new Date() }
  await linksOf(container).updateErpnextOrderRuns({ selector: { id, status: "running" }, data })
}
