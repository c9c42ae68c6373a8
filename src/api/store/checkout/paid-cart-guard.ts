import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { CARD_PAYMENT, CARD_REFUSAL } from "../../../helpers/payment-methods"
import { findCardCollections, readCheckout } from "../../../payments/read-checkout"
import { stripeOf } from "../../../payments/resolve"
import { settleSoon } from "../../../payments/tasks"
import { stripeErrorOf } from "../../../providers/stripe/client"
import { settlePayment } from "../../../workflows/payments/settle-payment"

const refuse = (message: string): MedusaError => new MedusaError(MedusaError.Types.NOT_ALLOWED, message)

async function requireUnpaid({ scope }: MedusaRequest, collectionId: string, isCompleting = false): Promise<void> {
  if (!(await readCheckout(scope, collectionId))) return
  const { outcome } = await settlePayment(scope, collectionId).catch((error) => {
    throw stripeErrorOf(error)
      ? refuse(`${CARD_REFUSAL} Your last try cannot be checked just now. Try again in a moment.`)
      : error
  })
  if (outcome.status === "released") throw refuse(outcome.message)
  if (outcome.status === "placed" && !isCompleting)
    throw refuse("This cart has been paid, and is already completed as an order.")
}

const isChange = (req: MedusaRequest): boolean =>
  ["POST", "DELETE"].includes(req.method) && Boolean(stripeOf(req.scope))

/** A cart that has been paid becomes an order before anything can change it. Medusa would drop its payment. */
export async function guardPaidCart(req: MedusaRequest, _res: MedusaResponse, next: MedusaNextFunction): Promise<void> {
  const collections = isChange(req) ? await findCardCollections(req.scope, "cart", req.params.id) : []
  for (const id of collections) await requireUnpaid(req, id, /\/complete\/?$/i.test(req.originalUrl.split("?")[0]))
  next()
}

/** A new session replaces the last one, so that one must be unpaid. */
export async function guardPaidCollection(
  req: MedusaRequest,
  _res: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  if (!isChange(req)) return next()
  await requireUnpaid(req, req.params.id)
  if ((req.body as { provider_id?: unknown } | undefined)?.provider_id !== CARD_PAYMENT) return next()
  const { id } = await req.scope.resolve(Modules.PAYMENT).retrievePaymentCollection(req.params.id, { select: ["id"] })
  await settleSoon(req.scope, id)
  next()
}
