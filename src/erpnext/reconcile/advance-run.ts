import type { MedusaContainer } from "@medusajs/framework/types"
import type { OrderRun } from "../../modules/erpnext-order/service"
import { queueOf } from "../../queue/queue"
import { explain, isTemporary } from "../client/error"
import { type Connector, linksOf, openConnector } from "../resolve"
import { queueKeys, TASKS } from "../tasks"
import { compareOrders } from "./compare-orders"
import { endOrderRun, ordersIn, runningIn } from "./order-runs"
import { type Progress, rehearseOrders, sendOrders } from "./send-older-orders"

type Work = (connector: Connector, ids: string[], run: OrderRun, progress: Progress) => Promise<unknown>

const WORK: Record<OrderRun["kind"], { page: number; work: Work }> = {
  compare: {
    page: 100,
    work: (connector, ids, _, progress) => compareOrders(connector, ids).then(() => progress(ids)),
  },
  dry_run: { page: 100, work: rehearseOrders },
  send: { page: 10, work: sendOrders },
}

const PAUSE_MS = 15 * 60_000
const PAUSED =
  "Half of ERPNext's daily allowance of request time is used, and the rest is left to your staff. This goes on by itself."

async function finish(container: MedusaContainer, run: OrderRun): Promise<void> {
  // What this run did not come to is older than the period, or is no order any more.
  if (run.kind === "compare") {
    const $or = [{ compared_at: { $lt: run.placed_before } }, { placed_at: { $lt: run.placed_from } }]
    await linksOf(container).deleteErpnextComparisons({ $or })
  }
  await endOrderRun(container, run.id, "succeeded")
}

async function doPage(connector: Connector, run: OrderRun, lane: string, signal: AbortSignal): Promise<void> {
  const { container, client } = connector
  const { page, work } = WORK[run.kind]
  const { ids, left } = await ordersIn(container, run, page)
  if (!ids.length) return finish(container, run)
  // Any answer says how much of the allowance is left, and this is the cheapest.
  await client.clock()
  if (!client.hasTimeToSpare()) {
    await linksOf(container).updateErpnextOrderRuns({ id: run.id, error: PAUSED })
    return queueOf(container).store.postpone(TASKS.ORDER_RUN, [{ key: lane }], new Date(Date.now() + PAUSE_MS))
  }
  let done = run.done
  await work(connector, ids, run, async (finished, report) => {
    done += finished.length
    const step = { done, total: run.done + left, cursor: finished.at(-1), error: null, ...(report && { report }) }
    await linksOf(container).updateErpnextOrderRuns({ id: run.id, ...step })
    return !signal.aborted && client.hasTimeToSpare() && (await runningIn(container, lane))?.id === run.id
  })
  await queueKeys(container, TASKS.ORDER_RUN, [lane])
}

/** Does one page of the lane's run and queues the next, so that other work gets its turn between them. */
export async function advanceRun(container: MedusaContainer, lane: string, signal: AbortSignal): Promise<void> {
  const run = await runningIn(container, lane)
  if (!run) return
  try {
    await doPage(await openConnector(container), run, lane, signal)
  } catch (error) {
    if (!isTemporary(error)) return endOrderRun(container, run.id, "failed", explain(error))
    const waiting = { selector: { id: run.id, status: "running" as const }, data: { error: explain(error) } }
    await linksOf(container).updateErpnextOrderRuns(waiting)
    throw error
  }
}
