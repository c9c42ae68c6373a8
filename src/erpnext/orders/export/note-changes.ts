import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { NOTICE, noticeKey, recordFailure } from "../../failures"
import { linksOf } from "../../resolve"
import { formatMoney } from "../plan/money"
import { aboutOrder } from "../problems"
import { isManual, paymentsOf, type ShopOrder } from "../read-order"
import { linkOf } from "../with-order"

type Notice = { id: string; error: string; advice: string }

const AMEND = "Change or amend the Sales Order in ERPNext to match, then dismiss this."
const TAKE_BACK = "Book the returned and replaced items in ERPNext, then dismiss this."
const CHANGES: Record<string, Omit<Notice, "id">> = {
  edit: { error: "The order was edited in Medusa, and edits are not sent to ERPNext.", advice: AMEND },
  return_request: { error: "A return was made in Medusa, and returns are not sent to ERPNext.", advice: TAKE_BACK },
  exchange: { error: "An exchange was made in Medusa, and exchanges are not sent to ERPNext.", advice: TAKE_BACK },
  claim: { error: "A claim was made in Medusa, and claims are not sent to ERPNext.", advice: TAKE_BACK },
}

/** Lists, once each, the changes since the export that the merchant has to book in ERPNext. */
export async function noteChanges(container: MedusaContainer, order: ShopOrder): Promise<void> {
  const link = await linkOf(container, order)
  const { submitted_at } = link
  if (!submitted_at) return
  const changes = await container.resolve(Modules.ORDER).listOrderChanges({ order_id: order.id, status: ["confirmed"] })
  const edits = changes
    .filter(({ confirmed_at }) => confirmed_at && new Date(confirmed_at) > new Date(submitted_at))
    .flatMap(({ id, change_type = "" }) => (change_type in CHANGES ? [{ id, ...CHANGES[change_type] }] : []))
  const refunds = paymentsOf(order)
    // A card's pending refund may still fail, or be finished under another id.
    .flatMap((payment) => payment.refunds.filter(({ status }) => isManual(payment) || status !== "pending"))
    .map(({ id, amount }) => ({
      id,
      error: `${formatMoney(amount, order.currency_code)} was refunded in Medusa, and refunds are not sent to ERPNext.`,
      advice: "Book the repayment in ERPNext, with a credit note if the order is invoiced, then dismiss this.",
    }))
  for (const { id, ...notice } of [...edits, ...refunds]) {
    if (link.handled.includes(id)) continue
    await recordFailure(container, {
      ...aboutOrder(order, link),
      ...notice,
      kind: NOTICE,
      key: noticeKey(order.id, id),
    })
    await linksOf(container).markHandled(order.id, id)
  }
}
