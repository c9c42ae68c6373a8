import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { deskUrl } from "../../../../../erpnext/client/client"
import { NOTICE, noticeKey, READING, REFUND_OFFER, SENDING } from "../../../../../erpnext/failures"
import { readPlaced, skipReason } from "../../../../../erpnext/orders/queue-orders"
import { isManual, paymentsOf, readOrder } from "../../../../../erpnext/orders/read-order"
import { erpnextOf, linksOf } from "../../../../../erpnext/resolve"
import { isRetryable } from "../../../../../erpnext/runs/retry"
import { TASKS } from "../../../../../erpnext/tasks"
import type { OrderLink } from "../../../../../modules/erpnext-order/service"
import type { AdminErpnextOrder } from "../../../../../modules/erpnext-order/types"
import { queueOf } from "../../../../../queue/queue"

async function presentOffer(
  container: MedusaContainer,
  link: OrderLink | null,
  problem_id?: string,
): Promise<AdminErpnextOrder["refund_offer"]> {
  const order = link?.refund_offer && problem_id ? await readOrder(container, link.id) : null
  if (!order || !link?.refund_offer || !problem_id) return null
  const is_manual = paymentsOf(order).every((payment) => isManual(payment) || !payment.captures.length)
  return { ...link.refund_offer, currency_code: order.currency_code, is_manual, problem_id }
}

/** Null until ERPNext is set up. It never calls ERPNext. */
export async function presentOrder(container: MedusaContainer, id: string): Promise<AdminErpnextOrder | null> {
  const erpnext = erpnextOf(container)
  const connectedAt = await erpnext.getConnectedAt()
  if (!connectedAt) return null
  const [order] = await readPlaced(container, [id])
  if (!order) throw new MedusaError(MedusaError.Types.NOT_FOUND, `There is no order ${id}.`)
  // The task makes the link and ends after filling it, so the link is read on both sides of looking for the task.
  const wasLinked = Boolean(await linksOf(container).findOrderLink(id))
  const isQueued = (await queueOf(container).store.count(TASKS.SEND_ORDER, { keys: [id], state: "due" })) > 0
  const link = await linksOf(container).findOrderLink(id)
  const key = [id, ...(link?.handled ?? []).map((recordId) => noticeKey(id, recordId))]
  const failures = await erpnext.listErpnextFailures(
    { kind: [SENDING, READING, NOTICE, REFUND_OFFER], key },
    { order: { id: "ASC" } },
  )
  const { url } = await erpnext.getConnection()
  const skipped = link || isQueued ? null : skipReason(order, connectedAt)
  const state = link?.state ?? null
  return {
    skipped,
    sending: isQueued || (!wasLinked && !skipped),
    state,
    documents: (state?.documents ?? []).map((doc) => ({ ...doc, url: deskUrl(url, doc.doctype, doc.name) })),
    problems: failures.map(({ id, kind, severity, message, advice }) => ({
      id,
      severity,
      message,
      advice,
      retryable: isRetryable({ kind, key: id }),
    })),
    refund_offer: await presentOffer(container, link, failures.find(({ kind }) => kind === REFUND_OFFER)?.id),
    read_at: link?.read_at ? new Date(link.read_at).toISOString() : null,
  }
}
