import type { MedusaContainer } from "@medusajs/framework/types"
import { readCart } from "../../carts/read-cart"
import { findShortages, shortageSentence } from "../../carts/shortages"
import { correctCart } from "./correct-cart"

/**
 * What to tell a shopper whose cart Medusa would not complete for lack of stock or because of a code. That code is
 * removed, and with it the payment session. Undefined for any other error.
 */
export async function explainRefusal(
  container: MedusaContainer,
  cartId: string,
  error: unknown,
): Promise<string | undefined> {
  const message = String((error as { message?: unknown } | null)?.message)
  if (/^Not enough stock|required inventory/i.test(message)) {
    const shortages = await findShortages(container, cartId)
    return shortages.length ? shortageSentence(shortages) : undefined
  }
  const cart = /^Promotion /.test(message) ? await readCart(container, cartId) : null
  return (cart && (await correctCart(container, cart)).notices.join(" ")) || undefined
}
