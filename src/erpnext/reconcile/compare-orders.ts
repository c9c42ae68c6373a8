import type { MedusaContainer } from "@medusajs/framework/types"
import { indexBy } from "../../helpers/lists"
import type { OrderLink } from "../../modules/erpnext-order/service"
import { queueOf } from "../../queue/queue"
import { READING, SENDING } from "../failures"
import { compareOrder } from "../orders/books/compare"
import { compareSoon } from "../orders/compare-soon"
import { readPlaced, skipReason } from "../orders/queue-orders"
import { readOrders } from "../orders/read-order"
import { readBooks } from "../orders/state/read-documents"
import { type Connector, erpnextOf, linksOf } from "../resolve"
import { TASKS } from "../tasks"
import { causeOf } from "./causes"
import type { Comparison } from "./types"

async function underWay(container: MedusaContainer, keys: string[]): Promise<string[]> {
  const { store } = queueOf(container)
  const lists = [TASKS.SEND_ORDER, TASKS.READ_ORDER].map((kind) => store.list(kind, { keys, state: "due" }))
  return (await Promise.all(lists)).flat().map(({ key }) => key)
}

/** Compares the orders with their documents, in a fixed number of requests, and stores the results. It writes nothing to ERPNext. */
export async function compareOrders({ container, client, settings }: Connector, ids: string[]): Promise<Comparison[]> {
  const [erpnext, began] = [erpnextOf(container), new Date()]
  const busyBefore = await underWay(container, ids)
  const orders = (await readOrders(container, ids)).filter(({ status }) => status !== "draft")
  const books = await readBooks(client, orders)
  // The two sides are read at different moments. Whatever was worked on around them cannot be judged yet.
  const busy = new Set([...busyBefore, ...(await underWay(container, ids))])
  const links = indexBy((await linksOf(container).listErpnextOrderLinks({ id: ids })) as OrderLink[], ({ id }) => id)
  for (const { id, read_at } of links.values()) if (read_at && read_at >= began) busy.add(id)

  const connectedAt = await erpnext.getConnectedAt()
  const skipped = new Set(
    (await readPlaced(container, ids)).filter((order) => skipReason(order, connectedAt)).map(({ id }) => id),
  )
  const failures = await erpnext.listErpnextFailures({ kind: [SENDING, READING], key: ids }, { order: { kind: "ASC" } })

  const comparisons = orders.map((order): Comparison => {
    const { id, display_id, email, currency_code } = order
    const [documents, link] = [books.get(id) ?? null, links.get(id) ?? null]
    const sales_order = documents?.order.name ?? null
    const head = {
      id,
      display_id,
      email,
      currency_code,
      sales_order,
      placed_at: order.created_at,
      compared_at: began.toISOString(),
    }
    if (skipped.has(id) && !link && !busy.has(id)) return { ...head, result: "skipped", differences: [] }
    const found = compareOrder(order, documents, link, settings)
    if (!found.length || busy.has(id)) return { ...head, result: found.length ? "sending" : "agrees", differences: [] }
    const facts = { order, documents, link, settings, failure: failures.find(({ key }) => key === id) }
    return { ...head, result: "differs", differences: found.map((each) => ({ ...each, cause: causeOf(each, facts) })) }
  })
  await linksOf(container).saveComparisons(comparisons)
  await compareSoon(
    container,
    comparisons.filter(({ result }) => result === "sending").map(({ id }) => id),
  )
  return comparisons
}
