import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { CARD_PAYMENT } from "../../../helpers/payment-methods"
import { findCardCollections, readCheckout } from "../../../payments/read-checkout"
import { paymentsOf, stripeOf } from "../../../payments/resolve"
import { settleSoon, withPaymentLock } from "../../../payments/tasks"
import { amountRefusal, formatStripeAmount, toStripeAmount } from "../../../providers/stripe/amounts"
import { captureIntent } from "../../../providers/stripe/capture"
import { readIntent } from "../../../providers/stripe/client"
import { rethrowForMerchant } from "../../../providers/stripe/errors"
import { capturedOf } from "../../../workflows/payments/follow-captures"
import { settlePayment } from "../../../workflows/payments/settle-payment"
import { untilAnswered } from "../../until-answered"

type Request = MedusaRequest<{ amount?: number }>

const refuse = (message: string): MedusaError => new MedusaError(MedusaError.Types.NOT_ALLOWED, message)

/** Runs Medusa's route for a card payment under the payment's lock, with a later look in case it is cut short. */
function guard(before?: (req: Request, collectionId: string) => Promise<void>) {
  return async (req: Request, res: MedusaResponse, next: MedusaNextFunction): Promise<void> => {
    const [payment] = stripeOf(req.scope)
      ? await req.scope.resolve(Modules.PAYMENT).listPayments({ id: req.params.id })
      : []
    if (payment?.provider_id !== CARD_PAYMENT) return next()
    await withPaymentLock(req.scope, payment.payment_collection_id, async () => {
      await settleSoon(req.scope, payment.payment_collection_id)
      await before?.(req, payment.payment_collection_id).catch(rethrowForMerchant)
      await untilAnswered(res, next)
    })
  }
}

export const guardRefund = guard()

/** Medusa would record the amount that was asked for, while Stripe took the whole hold, or nothing the second time. */
export const guardCapture = guard(async ({ scope, validatedBody }, collectionId) => {
  const [stripe, checkout] = [stripeOf(scope)!, await readCheckout(scope, collectionId)]
  const intent = checkout && (await readIntent(stripe, checkout.intentId))
  if (!intent || !checkout.session.payment)
    throw refuse("Stripe does not know this payment. It was made with other Stripe keys.")
  const amount = validatedBody.amount ?? Number(checkout.session.payment.amount)
  const [wanted, recorded] = [
    toStripeAmount(amount, intent.currency),
    capturedOf(checkout.session.payment, intent.currency),
  ]
  // Medusa answers these itself.
  if (wanted <= 0 || wanted > intent.amount || recorded === intent.amount) return

  const reason = amountRefusal(amount, intent.currency)
  if (reason) throw refuse(`${reason} Change the amount.`)
  if (intent.status === "requires_capture") await captureIntent(stripe, intent, wanted)
  else if (intent.status !== "succeeded")
    throw refuse("The hold has lapsed or was cancelled. Ask the shopper to pay another way.")
  else if (recorded + wanted > intent.amount_received) {
    const taken = formatStripeAmount(intent.amount_received, intent.currency)
    throw refuse(`A hold can be captured only once. ${taken} was taken, and the rest has gone back to the shopper.`)
  }
})

/** Confirming an edit makes Medusa release the card's hold, which the shop cannot get back. So it is captured first. */
export async function captureBeforeEdit(
  { scope, params }: MedusaRequest,
  _res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  const orders = scope.resolve(Modules.ORDER)
  const collections = stripeOf(scope) ? await findCardCollections(scope, "order", params.id) : []
  const edit = { order_id: params.id, change_type: "edit", status: ["pending", "requested"] }
  for (const id of collections.length && (await orders.listOrderChanges(edit)).length ? collections : []) {
    if ((await paymentsOf(scope).findCardRecord({ payment_collection_id: id }))?.state === "paid") continue
    const editedTotal = Number((await orders.previewOrderChange(params.id)).total)
    await settlePayment(scope, id, { editedTotal }).catch(rethrowForMerchant)
  }
  next()
}
