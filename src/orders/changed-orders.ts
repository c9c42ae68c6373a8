import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"

// A checkout makes its order before the payment is authorised, and deletes it again if that fails.
const CHECKOUT_MS = 2 * 60_000
const PAGE = 200

type Span = { $gte: string; $lt: string }
type Page = { skip: number; take: number; order: { id: "ASC" } }

/** What was stored before this moment will not be undone. */
export const settledUntil = (): Date => new Date(Date.now() - CHECKOUT_MS)

export async function ordersOfPayments(container: MedusaContainer, paymentIds: string[]): Promise<string[]> {
  if (!paymentIds.length) return []
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "payment",
    fields: ["payment_collection.order.id"],
    filters: { id: paymentIds },
  })
  return data.flatMap((payment): string[] => payment.payment_collection?.order?.id ?? [])
}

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

/** The ids of the orders that changed, or had a capture or a refund, a page at a time. For finding lost events. */
export async function* changedOrders(container: MedusaContainer, since: Date, until: Date): AsyncGenerator<string[]> {
  for (const list of sources(container, { $gte: since.toISOString(), $lt: until.toISOString() })) {
    for (let skip = 0, count = PAGE; count === PAGE; skip += PAGE) {
      const [rows, ids] = await list({ skip, take: PAGE, order: { id: "ASC" } })
      yield ids
      count = rows
    }
  }
}
