import { Modules, PaymentCollectionStatus } from "@medusajs/framework/utils"
import { createOrUpdateOrderPaymentCollectionWorkflow } from "@medusajs/medusa/core-flows"
import type { Attempt } from "./attempt"

/** For a hold that has lapsed or a debit that has failed. Medusa would go on showing the order as authorised. */
export async function markUnpaid({
  container,
  checkout: { id, status, session, order },
  intent,
}: Attempt): Promise<void> {
  const payments = container.resolve(Modules.PAYMENT)
  const { CANCELED, FAILED } = PaymentCollectionStatus
  if (status === CANCELED || status === FAILED) return
  // Authorising fails, and notes that on the session.
  if (!session.payment) await payments.authorizePaymentSession(session.id, {}).catch(() => undefined)
  else if (!session.payment.canceled_at) await payments.cancelPayment(session.payment.id)
  await payments.updatePaymentCollections(id, { status: intent.status === "canceled" ? CANCELED : FAILED })
  // The dashboard offers "Mark as paid" only for an open collection.
  if (order && order.status !== "canceled")
    await createOrUpdateOrderPaymentCollectionWorkflow(container).run({ input: { order_id: order.id } })
}
