import { refresh } from "next/cache"
import { type Cart, retrieveCart } from "../data/cart"
import { failure, type FormState } from "../forms"
import { CART_GONE, explain } from "./explain"

/** Runs a change to the visitor's cart, and redraws the page when it succeeds. */
export async function withCart(form: FormData, change: (cart: Cart) => Promise<FormState | void>): Promise<FormState> {
  try {
    const cart = await retrieveCart()
    if (!cart) return failure(CART_GONE, form)
    const state = (await change(cart)) ?? {}
    if (!state.error) refresh()
    return state
  } catch (error) {
    return failure(explain(error), form)
  }
}
