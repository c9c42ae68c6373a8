import "server-only"
import { setTimeout as delay } from "node:timers/promises"
import { toMinor } from "@helpers/money"
import { CARD_REFUSAL } from "@helpers/payment-methods"
import type { HttpTypes } from "@medusajs/types"
import { refresh } from "next/cache"
import { redirect, unstable_rethrow } from "next/navigation"
import { statusOf } from "../backend"
import type { Cart } from "../data/cart"
import { listPaymentMethods } from "../data/payment"
import { failure, type FormState } from "../forms"
import { messageOf } from "../log"
import { formatMoney } from "../money"
import { billingOf } from "../payment/billing"
import { finishPaidCart, returnPath } from "../payment/finish"
import { CARD_READY, type PaymentStep } from "../payment/types"
import { asCustomer, clearCartId } from "../session"
import { storefrontUrl } from "../settings"
import { shopHref } from "../visit"
import { explain } from "./explain"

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

async function openSession(cart_id: string, provider_id: string): Promise<HttpTypes.StorePaymentCollection> {
  const post = async (path: string, body: object): Promise<HttpTypes.StorePaymentCollection> =>
    (
      await asCustomer<HttpTypes.StorePaymentCollectionResponse>(`/store/payment-collections${path}`, {
        method: "POST",
        body,
      })
    ).payment_collection
  const { id } = await post("", { cart_id })
  return post(`/${id}/payment-sessions`, { provider_id })
}

function totalChanged(total: number, { currency_code }: Cart, form: FormData): FormState {
  refresh()
  return failure(`The total is now ${formatMoney(total, currency_code)}. Check your order, and confirm it again.`, form)
}

async function pay(cart: Cart, form: FormData): Promise<FormState & { payment?: PaymentStep }> {
  if (String(cart.total) !== form.get("total")) return totalChanged(cart.total, cart, form)
  if (cart.total > 0) {
    const method = (await listPaymentMethods(cart.id)).find(
      ({ id, refusal }) => id === form.get("provider") && !refusal,
    )
    if (!method) return failure("Choose a way to pay.", form)
    if (method.card && !form.has(CARD_READY)) return failure("Enter your card details.", form)

    const { id, amount, payment_sessions } = await openSession(cart.id, method.id)
    // Another tab can change the cart between the two calls.
    if (toMinor(amount, cart.currency_code) !== toMinor(cart.total, cart.currency_code))
      return totalChanged(amount, cart, form)
    if (method.card) {
      const clientSecret = String(payment_sessions?.[0].data.client_secret)
      return {
        payment: { clientSecret, returnUrl: storefrontUrl() + (await returnPath(id)), billing: billingOf(cart) },
      }
    }
  }
  const result = await complete(cart.id)
  if (result.type === "cart") return failure("The payment was not accepted. Choose a way to pay again.", form)
  await clearCartId()
  redirect(await shopHref(`/order/${result.order.id}/confirmed`))
}

/** Orders the cart if its total is the one that was shown. For a card, it gives the browser what it needs to pay. */
export async function placeOrder(cart: Cart, form: FormData): Promise<FormState & { payment?: PaymentStep }> {
  try {
    return await pay(cart, form)
  } catch (error) {
    unstable_rethrow(error)
    await finishPaidCart()
    // The page then marks an item that has sold out.
    refresh()
    return failure(messageOf(error).startsWith(CARD_REFUSAL) ? messageOf(error) : explain(error), form)
  }
}
