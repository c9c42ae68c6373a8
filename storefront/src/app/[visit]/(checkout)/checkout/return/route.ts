import { redirect } from "next/navigation"
import type { NextRequest } from "next/server"
import { retrievePaymentCollection, settlePayment } from "@/lib/payment/finish"
import { clearCartId } from "@/lib/session"
import { shopHref } from "@/lib/visit"

/** Stripe adds the payment's secret to this address, so it draws no page and leads on at once. */
export async function GET(request: NextRequest): Promise<never> {
  const id = request.nextUrl.searchParams.get("payment") ?? ""
  const outcome = await settlePayment(id)
  if (outcome?.status !== "placed")
    redirect(await shopHref(`/checkout/payment?${new URLSearchParams({ payment: id })}`))
  // In another browser, the cart is another one.
  if ((await retrievePaymentCollection().catch(() => undefined))?.id === id) await clearCartId()
  redirect(await shopHref(`/order/${outcome.order_id}/confirmed`))
}
