import type { MedusaContainer, PaymentCollectionDTO } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules, PaymentCollectionStatus } from "@medusajs/framework/utils"
import { roundMoney } from "../../helpers/money"

// Until a part of a line has come back, Medusa values it at an exact share, such as a third of $34.18.

/** Rounds what an order still asks its customer to pay. */
export async function roundAmountsDue(container: MedusaContainer, orderId: string): Promise<void> {
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "order", fields: ["payment_collections.*"], filters: { id: orderId } })
  for (const { id, status, amount, currency_code } of (data.at(0)?.payment_collections ??
    []) as PaymentCollectionDTO[]) {
    const whole = roundMoney(Number(amount), currency_code)
    if (status === PaymentCollectionStatus.NOT_PAID && whole !== Number(amount))
      await container.resolve(Modules.PAYMENT).updatePaymentCollections(id, { amount: whole })
  }
}

/** A payment from before amounts were rounded can be refunded to its last fraction. */
export async function roundRefund(container: MedusaContainer, paymentId: string, amount: number): Promise<number> {
  const [payment] = await container.resolve(Modules.PAYMENT).listPayments({ id: paymentId })
  if (!payment || Number(payment.amount) !== roundMoney(Number(payment.amount), payment.currency_code)) return amount
  // Medusa reads 0 as "all of it".
  return roundMoney(amount, payment.currency_code) || amount
}
