import { ContainerRegistrationKeys, Modules, PaymentSessionStatus } from "@medusajs/framework/utils"
import { completeCartWorkflow } from "@medusajs/medusa/core-flows"
import { requirePickupStock } from "../../delivery/pickups"
import { requireCurrentUnits } from "../../erpnext/stock/sales-units"
import { withPickupLock } from "../../delivery/with-pickup-lock"
import { type CartLine, requireSharedStock } from "../../erpnext/stock/shared-stock"
import { messageOf } from "../../helpers/message-of"
import { configuredOptions } from "../../modules/merchant-suite/configured"
import { readCheckout } from "../../payments/read-checkout"
import { toStripeAmount } from "../../providers/stripe/amounts"
import { isCommitted } from "../../providers/stripe/release"
import type { Attempt } from "./attempt"
import { finishBegunOrder, markCart } from "./begun-order"
import { isRefusal, Refusal } from "./refusal"

type Cart = { total: unknown; currency_code: string; items: CartLine[] }

async function requireOrderable({ container, intent }: Attempt, cartId: string): Promise<void> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "cart",
    fields: ["total", "currency_code", "items.variant_id", "items.quantity", "items.title", "items.created_at"],
    filters: { id: cartId },
  })
  const [{ total, currency_code, items }] = data as Cart[]
  const paid = intent.amount - (intent.latest_charge?.amount_refunded ?? 0)
  if (currency_code !== intent.currency || toStripeAmount(Number(total), currency_code) !== paid)
    throw new Refusal("Your cart changed while you were paying.")
  // On Medusa's route, middlewares make these checks.
  const { erpnext, checkoutRules } = configuredOptions().features
  const refuse = (error: Error): never => {
    throw isRefusal(error) ? new Refusal(error.message) : error
  }
  const lines = items.filter((line) => line.variant_id)
  if (erpnext) await requireCurrentUnits(container, lines).catch(refuse)
  if (erpnext) await requireSharedStock(container, lines).catch(refuse)
  if (checkoutRules) await requirePickupStock(container, cartId).catch(refuse)
}

async function complete(attempt: Attempt, cartId: string): Promise<void> {
  const { container, checkout } = attempt
  await requireOrderable(attempt, cartId)
  // Medusa passes over a session whose first card was declined, although another has paid since.
  if (checkout.session.status === PaymentSessionStatus.ERROR) {
    const { id, amount, currency_code, data } = checkout.session
    await container
      .resolve(Modules.PAYMENT)
      .updatePaymentSession({ id, amount, currency_code, data, status: PaymentSessionStatus.PENDING })
  }
  await completeCartWorkflow(container).run({ input: { id: cartId } })
}

function completeInTurn(attempt: Attempt, cartId: string): Promise<void> {
  if (!configuredOptions().features.checkoutRules) return complete(attempt, cartId)
  return withPickupLock(attempt.container, cartId, (reserve) => complete(attempt, cartId).then(reserve))
}

/**
 * Makes an order of a paid cart, as it is: it is not priced again. Gives false if it is not paid, and the error that
 * stands in the way if it cannot be ordered. A fault that may pass is thrown, except on the last try.
 */
export async function placePaidOrder(attempt: Attempt): Promise<boolean | Error> {
  const { container, checkout, intent, isLastTry } = attempt
  const cartId = checkout.cart!.id
  try {
    // Medusa holds this lock while it completes the cart, so an order that is found half made has been cut short.
    const isFinished = await container
      .resolve(Modules.LOCKING)
      .execute(cartId, () => finishBegunOrder(attempt), { timeout: 30, expire: 20 })
    if (isFinished) return true
    // Medusa would take a payment that was refunded in Stripe's dashboard for a good one.
    if (!isCommitted(intent) && intent.status === "succeeded") throw new Refusal("The shop has refunded your payment.")
    await markCart(attempt)
    if (isCommitted(intent)) await completeInTurn(attempt, cartId)
    return isCommitted(intent)
  } catch (error) {
    const isHopeless = isLastTry && isCommitted(intent) && !(await readCheckout(container, checkout.id))?.order
    if (!isRefusal(error) && !isHopeless) throw error
    // A workflow hands its error on as plain data.
    return error instanceof Error ? error : Object.assign(new Error(messageOf(error)), error)
  }
}
