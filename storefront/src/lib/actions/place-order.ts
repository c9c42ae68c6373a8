"use server"

import { setTimeout as delay } from "node:timers/promises"
import type { HttpTypes } from "@medusajs/types"
import { redirect } from "next/navigation"
import { statusOf } from "../backend"
import { retrieveCart } from "../data/cart"
import { failure, type FormState } from "../forms"
import { asCustomer, clearCartId, getCartId } from "../session"
import { shopHref } from "../visit"
import { CART_GONE, explain } from "./explain"

const CONFLICT_RETRIES = 10

/** Medusa answers 409 while another request completes the cart, and with that request's order afterwards. */
async function complete(cartId: string, retries = CONFLICT_RETRIES): Promise<HttpTypes.StoreCompleteCartResponse> {
  try {
    return await asCustomer(`/store/carts/${cartId}/complete`, { method: "POST", query: { fields: "id" } })
  } catch (error) {
    if (statusOf(error) !== 409 || retries === 0) throw error
    await delay(500)
    return complete(cartId, retries - 1)
  }
}

export async function placeOrder(_previous: FormState, form: FormData): Promise<FormState> {
  const cartId = await getCartId()
  if (!cartId) return failure(CART_GONE)
  try {
    const cart = await retrieveCart()
    if (cart && String(cart.total) !== form.get("total")) {
      return failure("Your cart has changed since this page was shown. Reload it, and check the new total.")
    }
    const result = await complete(cartId)
    if (result.type === "cart") return failure("The payment was not accepted. Choose the payment method again.")
    await clearCartId()
    redirect(await shopHref(`/order/${result.order.id}/confirmed`))
  } catch (error) {
    return failure(explain(error))
  }
}
