import type { MedusaContainer } from "@medusajs/framework/types"
import { indexBy } from "../../helpers/lists"
import type { OrderRun } from "../../modules/erpnext-order/service"
import { waitForTask } from "../../queue/queue"
import { SENDING } from "../failures"
import { readPlaced } from "../orders/queue-orders"
import { readOrders, type ShopOrder } from "../orders/read-order"
import { type Connector, erpnextOf, linksOf } from "../resolve"
import { queueKeys, TASKS } from "../tasks"
import { documentsOf, obstaclesTo } from "./foresee-order"
import { addStock, stockObstacles, stockTakenBy } from "./foresee-stock"
import { noteObstacles, reportOf } from "./sending-report"
import { readSiteFacts } from "./site-facts"
import type { Obstacle, SendingReport, StockEffect } from "./types"

/** Stores how far the run has come, and says whether it is to go on. */
export type Progress = (ids: string[], report?: SendingReport) => Promise<boolean>

/** `begun` is an order that this run had taken up before it was interrupted. */
type Sorted = { order: ShopOrder; state: "present" | "skipped" | "begun" | "new" }

async function sortOrders(container: MedusaContainer, ids: string[], run: OrderRun): Promise<Sorted[]> {
  const links = indexBy(await linksOf(container).listErpnextOrderLinks({ id: ids }), ({ id }) => id)
  const placed = indexBy(await readPlaced(container, ids), ({ id }) => id)
  const orders = await readOrders(container, ids)
  return ids.flatMap((id): Sorted | [] => {
    const [order, sentAt] = [orders.find((each) => each.id === id), links.get(id)?.submitted_at]
    if (!order) return []
    if (sentAt) return { order, state: run.kind === "send" && sentAt >= run.created_at ? "begun" : "present" }
    return { order, state: order.status === "canceled" || placed.get(id)?.is_sample ? "skipped" : "new" }
  })
}

const newOnes = (sorted: Sorted[]): ShopOrder[] =>
  sorted.filter(({ state }) => state === "new").map(({ order }) => order)

/** The dry run. It reads from ERPNext, and writes nothing on either side. */
export async function rehearseOrders(
  connector: Connector,
  ids: string[],
  run: OrderRun,
  progress: Progress,
): Promise<void> {
  const [report, sorted] = [reportOf(run), await sortOrders(connector.container, ids, run)]
  const facts = await readSiteFacts(connector, newOnes(sorted))
  for (const { state } of sorted) if (state === "present" || state === "skipped") report.counts[state]++
  for (const order of newOnes(sorted)) {
    const [documents, taken] = [documentsOf(order, facts), stockTakenBy(order, facts)]
    const obstacles = [...obstaclesTo(order, documents, facts), ...stockObstacles(taken, report.stock, facts)]
    if (obstacles.length) {
      noteObstacles(report, order, obstacles)
      continue
    }
    report.counts.sent++
    report.stock = addStock(report.stock, taken)
    for (const { kind } of documents) report.documents[kind]++
  }
  await progress(ids, report)
}

/** One at a time, at the back of the queue, so that a new order waits for one old one at most. Null if it is not done yet. */
async function send(container: MedusaContainer, id: string): Promise<Obstacle[] | null> {
  await queueKeys(container, TASKS.SEND_ORDER, [id])
  if (!(await waitForTask(container, TASKS.SEND_ORDER, id))) return null
  const failures = await erpnextOf(container).listErpnextFailures({ kind: SENDING, key: id })
  return failures.map(({ message }) => ({ message, advice: "It is in the failed list, which says what to do." }))
}

/** Leaves out what the dry run would: half an order in ERPNext would hold stock until someone had dealt with it. */
export async function sendOrders(
  connector: Connector,
  ids: string[],
  run: OrderRun,
  progress: Progress,
): Promise<void> {
  const [report, sorted] = [reportOf(run), await sortOrders(connector.container, ids, run)]
  const facts = await readSiteFacts(connector, newOnes(sorted))
  let stock: StockEffect[] = []
  for (const { order, state } of sorted) {
    if (state === "present" || state === "skipped") report.counts[state]++
    else {
      const taken = state === "new" ? stockTakenBy(order, facts) : []
      const foreseen =
        state === "new"
          ? [...obstaclesTo(order, documentsOf(order, facts), facts), ...stockObstacles(taken, stock, facts)]
          : []
      // If ERPNext has stopped answering, the run waits here, and does not fail order after order.
      await connector.client.clock()
      const obstacles = foreseen.length ? foreseen : await send(connector.container, order.id)
      if (!obstacles) return
      if (!foreseen.length) stock = addStock(stock, taken)
      if (obstacles.length) noteObstacles(report, order, obstacles)
      else report.counts.sent++
    }
    if (!(await progress([order.id], report))) return
  }
}
