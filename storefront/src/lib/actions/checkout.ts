"use server"

import type { HttpTypes } from "@medusajs/types"
import { refresh } from "next/cache"
import { redirect } from "next/navigation"
import { deliveryProblem } from "../checkout/delivery"
import { readDetails, refuseDetails } from "../checkout/details"
import { inTurn } from "../checkout/in-turn"
import { saveDetails } from "../checkout/save-details"
import { checkCart } from "../data/cart-check"
import { failure, type FormState, textValues } from "../forms"
import { finishPaidCart } from "../payment/finish"
import { PAY_BUTTON } from "../payment/types"
import { asCustomer, clearCartId, getCartId } from "../session"
import { getMarket, shopHref } from "../visit"
import { placeOrder } from "./place-order"
import { withCart } from "./with-cart"

async function orderOf(cartId: string): Promise<string | undefined> {
  const path = `/store/carts/${cartId}`
  const { cart } = await asCustomer<HttpTypes.StoreCartResponse>(path, { query: { fields: "id,completed_at" } })
  if (!cart.completed_at) return undefined
  // Completing a cart again only answers with its order.
  const request = { method: "POST", query: { fields: "id" } }
  const result = await asCustomer<HttpTypes.StoreCompleteCartResponse>(`${path}/complete`, request)
  return result.type === "order" ? result.order.id : undefined
}

/** Another window may have ordered the cart in the meantime. */
async function leaveIfOrdered(): Promise<void> {
  const cartId = await getCartId()
  const orderId = cartId && (await orderOf(cartId).catch(() => undefined))
  if (!orderId) return
  await clearCartId()
  redirect(await shopHref(`/order/${orderId}/confirmed`))
}

async function saveAndOrder(form: FormData): Promise<FormState> {
  const state = await withCart(form, async (stored) => {
    // Medusa would drop a payment that has been made, were the total to change.
    await finishPaidCart()
    const [market, details] = [await getMarket(), readDetails(form)]
    const { cart, shipments } = await saveDetails(stored, details, market)
    if (!form.has(PAY_BUTTON)) return { values: textValues(form) }

    const check = await checkCart(cart, market)
    const [soldOut] = (check.cart.items ?? []).filter(({ id }) => check.problems.has(id))
    const problem = soldOut
      ? `${soldOut.title} cannot be ordered as it is in your cart. See “Your order” to go on.`
      : deliveryProblem(shipments, details.options)
    const refusal = refuseDetails(check.cart, form) ?? (problem && failure(problem, form))
    if (!refusal) return placeOrder(check.cart, form)
    refresh()
    return refusal
  })
  if (state.error && !state.fieldErrors) await leaveIfOrdered()
  return state
}

/** Saves what has been entered. Sent by the pay button, it also orders. */
export async function checkOut(_previous: FormState, form: FormData): Promise<FormState> {
  return inTurn(() => saveAndOrder(form))
}
