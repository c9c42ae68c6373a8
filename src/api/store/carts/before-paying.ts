import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { readCart } from "../../../carts/read-cart"
import { findShortages, shortageSentence } from "../../../carts/shortages"
import { formatMoney, roundMoney } from "../../../helpers/money"
import { correctCart } from "../../../workflows/carts/correct-cart"
import { explainRefusal } from "../../../workflows/carts/explain-refusal"
import { amendAnswer } from "../../amend-answer"
import { cartIdOfCollection } from "./cart-of-collection"

const { Types, Codes } = MedusaError

/** A payment is set up only for a cart that can be ordered, and never for more than the shopper last saw. */
export async function requireRightCart(
  { scope, params }: MedusaRequest,
  _: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  const id = await cartIdOfCollection(scope, params.id)
  const cart = id ? await readCart(scope, id) : null
  if (!cart) return next()
  const { notices, cart: corrected } = await correctCart(scope, cart)
  if (notices.length) throw new MedusaError(Types.NOT_ALLOWED, notices.join(" "))
  const [seen, due] = [cart, corrected].map(({ total }) => roundMoney(Number(total), cart.currency_code))
  if (due > seen) {
    const message = `The total is now ${formatMoney(due, cart.currency_code)}. Check the cart, then try again.`
    throw new MedusaError(Types.NOT_ALLOWED, message)
  }
  const shortages = await findShortages(scope, cart.id)
  if (shortages.length)
    throw new MedusaError(Types.NOT_ALLOWED, shortageSentence(shortages), Codes.INSUFFICIENT_INVENTORY)
  next()
}

/** Afterwards and not before, because another shopper can take the last unit, or a code's last use, at any moment. */
export function explainFailedOrder(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): void {
  const { id } = req.params
  amendAnswer<{ message?: string }>(req, res, async (answer) => {
    const message = res.statusCode === 400 && (await explainRefusal(req.scope, id, answer))
    return message ? { ...answer, message } : answer
  })
  next()
}
