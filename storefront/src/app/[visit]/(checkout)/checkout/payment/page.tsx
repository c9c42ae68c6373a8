import type { Metadata } from "next"
import { redirect } from "next/navigation"
import type { ReactNode } from "react"
import { EmptyState } from "@/components/ui/empty-state"
import { ButtonLink } from "@/components/ui/shop-link"
import { NOT_INDEXED } from "@/lib/metadata"
import { settlePayment } from "@/lib/payment/finish"
import { shopHref } from "@/lib/visit"

export const metadata: Metadata = { title: "Your payment", referrer: "strict-origin", ...NOT_INDEXED }

/** What became of a card payment that did not lead straight to an order. */
export default async function PaymentPage({
  searchParams,
}: {
  searchParams: Promise<{ payment?: string }>
}): Promise<ReactNode> {
  const { payment } = await searchParams
  const outcome = await settlePayment(payment)
  if (outcome?.status === "placed") redirect(await shopHref(`/order/${outcome.order_id}/confirmed`))
  if (!outcome) {
    return (
      <EmptyState
        heading="h1"
        title="We are checking your payment"
        text="Do not pay again. If it went through, your order is placed by itself, and you get a mail."
      >
        <ButtonLink href={`/checkout/payment?payment=${payment}`}>Check again</ButtonLink>
      </EmptyState>
    )
  }
  return outcome.status === "released" ? (
    <EmptyState heading="h1" title="Your order was not placed" text={outcome.message}>
      <ButtonLink href="/cart">Back to your cart</ButtonLink>
    </EmptyState>
  ) : (
    <EmptyState
      heading="h1"
      title="The payment was not completed"
      text="No order was placed, and you keep your money. Your cart is saved in the browser in which you filled it."
    >
      <ButtonLink href="/checkout">Back to checkout</ButtonLink>
    </EmptyState>
  )
}
