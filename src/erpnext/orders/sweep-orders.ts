import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { erpnextOf } from "../resolve"
import { ordersOfPayments, queueOrders } from "./queue-orders"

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

/** Queues the orders that changed, or had a capture or a refund, up to `until`, in case their event was lost. */
export async function sweepOrders(container: MedusaContainer, until: Date): Promise<void> {
  const erpnext = erpnextOf(container)
  const connectedAt = await erpnext.getConnectedAt()
  const since = connectedAt && new Date((await erpnext.getValue<string>(CURSOR)) ?? connectedAt)
  if (!since || since >= until) return
  for (const list of sources(container, { $gte: since.toISOString(), $lt: until.toISOString() })) {
    for (let skip = 0, count = PAGE; count === PAGE; skip += PAGE) {
      const [rows, touched] = await list({ skip, take: PAGE, order: { id: "ASC" } })
      await queueOrders(container, touched)
      count = rows
    }
  }
  await erpnext.setValue(CURSOR, until)
}
