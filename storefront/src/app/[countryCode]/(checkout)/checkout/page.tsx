import type { Metadata } from "next"
import { redirect } from "next/navigation"
import type { ReactNode } from "react"
import { CheckoutSteps } from "@/components/checkout/checkout-steps"
import { LineSummary } from "@/components/order/line-summary"
import { Totals } from "@/components/order/totals"
import { linesOf, retrieveCart } from "@/lib/data/cart"
import { checkCart } from "@/lib/data/cart-check"
import { NOT_INDEXED } from "@/lib/metadata"
import { getMarket, shopHref } from "@/lib/visit"

export const metadata: Metadata = { title: "Checkout", ...NOT_INDEXED }

type Props = { searchParams: Promise<{ step?: string; saved?: string }> }

export default async function CheckoutPage({ searchParams }: Props): Promise<ReactNode> {
  const [stored, market, { step, saved }] = await Promise.all([retrieveCart(), getMarket(), searchParams])
  // The cart page explains each of these, and has the means to mend it.
  if (!stored?.items?.length || stored.region_id !== market.region.id) redirect(await shopHref("/cart"))
  const { cart, problems } = await checkCart(stored, market)
  if (problems.size > 0) redirect(await shopHref("/cart"))

  return (
    <div className="band">
      <h1 className="sr-only">Checkout</h1>
      <div className="page-width grid max-w-6xl grid-cols-1 items-start gap-8 lg:grid-cols-[1fr_24rem] lg:gap-16">
        <CheckoutSteps cart={cart} wanted={step} savedId={saved} />
        <section
          aria-label="Your order"
          className="rounded-shop bg-shop-surface space-y-6 p-5 sm:p-6 lg:sticky lg:top-8"
        >
          <h2 className="text-xl">Your order</h2>
          <LineSummary lines={linesOf(cart)} currency={cart.currency_code} />
          <Totals of={cart} />
        </section>
      </div>
    </div>
  )
}
