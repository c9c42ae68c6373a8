import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { refundPaymentWorkflow } from "@medusajs/medusa/core-flows"
import { CARD_PAYMENT } from "../../../helpers/payment-methods"
import { settleSoon, withPaymentLock } from "../../../payments/tasks"
import { clearFailures, REFUND_OFFER } from "../../failures"
import { linksOf, openConnector } from "../../resolve"
import { queueKeys, TASKS } from "../../tasks"
import { OFFERED_REFUND } from "../export/send-payments"
import { formatMoney, roundMoney, toMinor } from "../plan/money"
import type { ShopOrder } from "../read-order"
import { withOrder } from "../with-order"
import { offerRefund, refundableOf } from "./offer-refund"
import { readDocuments } from "./read-documents"

type Asked = { amount: number; created_by: string }

const refuse = (message: string): MedusaError => new MedusaError(MedusaError.Types.NOT_ALLOWED, message)
const NOTHING_OPEN = "No credit note on this order waits for a refund any more, so nothing was refunded."

/** One refund, from the first payment that covers it. Only when none does are several payments used. */
async function refund(container: MedusaContainer, order: ShopOrder, asked: Asked, note: string): Promise<void> {
  const round = (amount: number): number => roundMoney(amount, order.currency_code)
  const payments = order.payment_collections.flatMap(({ id, payments }) =>
    payments.map((payment) => ({ ...payment, collection_id: id, open: round(refundableOf(payment)) })),
  )
  const covering = payments.find(({ open }) => open >= asked.amount)
  let left = asked.amount
  for (const { id: payment_id, collection_id, provider_id, refunds, open } of covering ? [covering] : payments) {
    const amount = Math.min(left, open)
    if (amount <= 0) continue
    // A second try after a time-out has the same key, so the provider pays once.
    const idempotency_key = `${OFFERED_REFUND}${payment_id}:${refunds.length}:${amount}`
    await withPaymentLock(container, collection_id, async () => {
      if (provider_id === CARD_PAYMENT) await settleSoon(container, collection_id)
      await refundPaymentWorkflow(container).run({ input: { ...asked, payment_id, amount, note, idempotency_key } })
    })
    left = round(left - amount)
  }
}

/** Refunds the amount that the merchant saw, if that is what ERPNext still has open. A second press finds nothing. */
export async function acceptRefundOffer(container: MedusaContainer, orderId: string, asked: Asked): Promise<void> {
  if (!(await linksOf(container).findOrderLink(orderId))?.refund_offer) throw refuse(NOTHING_OPEN)
  await withOrder(container, orderId, async (order) => {
    const [connector, currency] = [await openConnector(container), order.currency_code]
    const offer = await offerRefund(connector, order, await readDocuments(connector.client, order))
    if (!offer) throw refuse(NOTHING_OPEN)
    if (toMinor(offer.amount, currency) !== toMinor(asked.amount, currency))
      throw refuse(
        `${formatMoney(offer.amount, currency)} is open now, so nothing was refunded. Check the amount, then refund again.`,
      )
    await refund(container, order, { ...asked, amount: offer.amount }, `Credit note ${offer.credit_notes.join(", ")}`)
    await linksOf(container).closeRefundOffer(orderId)
    await clearFailures(container, REFUND_OFFER, orderId)
  })
  await queueKeys(container, TASKS.SEND_ORDER, [orderId])
}
