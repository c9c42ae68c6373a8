import { processState } from "../process-state"
import { getCartId } from "../session"

/**
 * Runs after the last checkout request for the visitor's cart has ended. Two windows that pay at once would each open
 * a payment, and Medusa would drop the first.
 */
export async function inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
  const cartId = await getCartId()
  if (!cartId) return job()
  const last = processState("checkout-turns", () => new Map<string, Promise<Result>>())
  const turn = (last.get(cartId) ?? Promise.resolve()).then(job, job)
  last.set(cartId, turn)
  return turn.finally(() => last.get(cartId) === turn && last.delete(cartId))
}
