import "server-only"
import { CARD_PAYMENT, type PaymentOutcome } from "@helpers/payment-methods"
import type { HttpTypes } from "@medusajs/types"
import { redirect } from "next/navigation"
import { nullIfMissing } from "../backend"
import { asCustomer, getCartId, isId } from "../session"
import { shopHref } from "../visit"

/** Has the backend look at Stripe, and place the order if it is paid. Undefined while that cannot be told. */
export async function settlePayment(collectionId: unknown): Promise<PaymentOutcome | undefined> {
  if (!isId(collectionId)) return { status: "unpaid" }
  const path = `/store/checkout/payments/${collectionId}/settle`
  return asCustomer<{ payment: PaymentOutcome }>(path, { method: "POST" }).then(
    ({ payment }) => payment,
    () => undefined,
  )
}

/** It names the payment, because a bank may send the shopper back in another browser, without our cookies. */
export function returnPath(collectionId: string): Promise<string> {
  return shopHref(`/checkout/return?payment=${collectionId}`)
}

/** Of the visitor's cart, also when a webhook has made an order of it. */
export async function retrievePaymentCollection(): Promise<HttpTypes.StorePaymentCollection | undefined> {
  const id = await getCartId()
  const query = { fields: "id,payment_collection.id,payment_collection.payment_sessions.provider_id" }
  const answer = id
    ? await asCustomer<HttpTypes.StoreCartResponse>(`/store/carts/${id}`, { query }).catch(nullIfMissing)
    : null
  return answer?.cart.payment_collection
}

/** For a page that reprices the cart: a shopper who has already paid goes on to their order. */
export async function finishPaidCart(): Promise<void> {
  const collection = await retrievePaymentCollection()
  if (!collection?.payment_sessions?.some(({ provider_id }) => provider_id === CARD_PAYMENT)) return
  const outcome = await settlePayment(collection.id)
  if (outcome && outcome.status !== "unpaid") redirect(await shopHref(`/checkout/payment?payment=${collection.id}`))
}
