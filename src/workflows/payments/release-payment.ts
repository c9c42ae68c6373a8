import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { messageOf } from "../../helpers/message-of"
import { queueMail } from "../../mail/queue-mail"
import { configuredOptions } from "../../modules/merchant-suite/configured"
import { describeIntent } from "../../payments/assess"
import { paymentsOf } from "../../payments/resolve"
import { releaseIntent } from "../../providers/stripe/release"
import { explainRefusal } from "../carts/explain-refusal"
import type { Attempt, Settled } from "./attempt"
import { Refusal } from "./refusal"

const UNEXPLAINED = "The shop could not accept this order."

async function explain({ container, checkout }: Attempt, error: Error): Promise<string> {
  if (error instanceof Refusal) return error.message
  const reason = checkout.cart && (await explainRefusal(container, checkout.cart.id, error).catch(() => undefined))
  if (!reason) container.resolve(ContainerRegistrationKeys.LOGGER).error(`A paid cart was refused: ${messageOf(error)}`)
  return reason || UNEXPLAINED
}

/** Gives the money back for a cart that cannot be ordered, and tells the shopper. Without `error`, it finishes doing so. */
export async function releasePayment(attempt: Attempt, error?: Error): Promise<Settled> {
  const { container, stripe, checkout, intent } = attempt
  const [payments, described] = [paymentsOf(container), describeIntent(intent)]
  const money =
    intent.status === "succeeded"
      ? `Your payment of ${described.amount} has been refunded. Your bank may take five to ten days to show it.`
      : `The hold of ${described.amount} on your card has been released.`
  const save = (reason: string): Promise<void> =>
    payments.saveCardRecord({
      ...described,
      payment_collection_id: checkout.id,
      state: "released",
      release_reason: `${reason} ${money}`,
    })

  // First, so that no later try makes an order of money that has gone back.
  if (error) await save(UNEXPLAINED)
  await releaseIntent(stripe, intent.id)
  if (error) await save(await explain(attempt, error))

  const message = (await payments.findCardRecord({ id: intent.id }))?.release_reason ?? money
  const letter = { subject: "Your order was not placed", paragraphs: [message] }
  if (checkout.cart?.email && configuredOptions().features.orderMail)
    await queueMail(
      container,
      { to: checkout.cart.email, template: "payment-released", letter },
      `released ${intent.id}`,
    )
  const sessions = container.resolve(Modules.PAYMENT)
  for (const { id } of await sessions.listPaymentSessions({ id: checkout.session.id }))
    await sessions.deletePaymentSession(id)
  return { outcome: { status: "released", message } }
}
