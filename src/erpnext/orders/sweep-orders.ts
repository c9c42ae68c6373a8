import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { erpnextOf } from "../resolve"
import { ordersOfPayments, queueOrders } from "./queue-orders"
import { linksOf } from "./resolve"
import { syncOrder } from "./sync-order"

const CURSOR = "cursor:shop orders"
const PAGE = 200

type Span = { $gte: string; $lt: string }
type Page = { skip: number; take: number; order: { id: "ASC" } }

/** Each lists the orders that something has happened to in the span, a page at a time. */
function sources(container: MedusaContainer, span: Span): ((page: Page) => Promise<[count: number, ids: string[]]>)[] {
  const [orders, payments] = [container.resolve(Modules.ORDER), container.resolve(Modules.PAYMENT)]
  const paid = async (rows: object[]): Promise<[number, string[]]> => {
    const ids = (rows as { payment_id: string }[]).map((row) => row.payment_id)
    return [rows.length, await ordersOfPayments(container, ids)]
  }
  return [
    async (page) => {
      const rows = await orders.listOrders({ updated_at: span }, { ...page, select: ["id"] })
      return [rows.length, rows.map(({ id }) => id)]
    },
    async (page) => paid(await payments.listCaptures({ created_at: span }, page)),
    async (page) => paid(await payments.listRefunds({ created_at: span }, page)),
  ]
}

/** Finds orders, captures and refunds whose event was lost, and work that a crash cut short, up to `until`. */
export async function sweepOrders(container: MedusaContainer, until: Date): Promise<void> {
  const erpnext = erpnextOf(container)
  const connectedAt = await erpnext.getConnectedAt()
  if (!connectedAt) return
  const due = await linksOf(container).listErpnextOrderLinks({ due_at: { $lte: until } }, { select: ["id"] })
  const ids = new Set(due.map(({ id }) => id))

  const since = new Date((await erpnext.getValue<string>(CURSOR)) ?? connectedAt)
  if (since < until) {
    for (const list of sources(container, { $gte: since.toISOString(), $lt: until.toISOString() })) {
      for (let skip = 0, count = PAGE; count === PAGE; skip += PAGE) {
        const [rows, touched] = await list({ skip, take: PAGE, order: { id: "ASC" } })
        for (const id of await queueOrders(container, touched)) ids.add(id)
        count = rows
      }
    }
    await erpnext.setValue(CURSOR, until)
  }
  for (const id of ids) await syncOrder(container, id)
}
