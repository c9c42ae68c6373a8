import type { Metadata } from "next"
import { redirect } from "next/navigation"
import type { ReactNode } from "react"
import { CartAlerts } from "@/components/cart/cart-alerts"
import { Promotions } from "@/components/cart/promotions"
import { CheckoutFields } from "@/components/checkout/checkout-fields"
import { LineSummary } from "@/components/order/line-summary"
import { Totals } from "@/components/order/totals"
import { chooseDelivery, needsDelivery } from "@/lib/checkout/delivery"
import { linesOf, retrieveCart } from "@/lib/data/cart"
import { checkCart } from "@/lib/data/cart-check"
import { listShipments } from "@/lib/data/shipping"
import { NOT_INDEXED } from "@/lib/metadata"
import { formatMoney } from "@/lib/money"
import { finishPaidCart } from "@/lib/payment/finish"
import { getMarket, shopHref } from "@/lib/visit"

export const metadata: Metadata = { title: "Checkout", ...NOT_INDEXED }

type Props = { searchParams: Promise<{ saved?: string }> }

export default async function CheckoutPage({ searchParams }: Props): Promise<ReactNode> {
  await finishPaidCart()
  const [stored, market, { saved }] = await Promise.all([retrieveCart(), getMarket(), searchParams])
  // The cart page explains each of these, and has the means to mend it.
  if (!stored?.items?.length || stored.region_id !== market.region.id) redirect(await shopHref("/cart"))
  let check = await checkCart(stored, market)
  const shipments = needsDelivery(check.cart) ? await listShipments(stored.id) : []
  // If this fails, the options are shown with none chosen.
  const delivered = await chooseDelivery(check.cart, shipments).catch(() => check.cart)
  if (delivered !== check.cart) check = await checkCart(delivered, market)
  const { cart } = check

  return (
    <div className="band">
      <h1 className="sr-only">Checkout</h1>
      <a
        href="#order"
        className="rounded-field bg-shop-surface mb-8 flex items-center justify-between gap-4 px-4 py-3 lg:hidden"
      >
        <span className="text-link text-sm">{check.problems.size > 0 ? "Check your items" : "See your items"}</span>
        <span className="font-semibold">{formatMoney(cart.total, cart.currency_code)}</span>
      </a>
      <div className="page-width group/checkout grid max-w-6xl grid-cols-1 items-start gap-8 lg:grid-cols-[minmax(0,1fr)_26rem] lg:grid-rows-[auto_1fr] lg:gap-x-16">
        <CheckoutFields cart={cart} shipments={shipments} savedId={saved} />
        <section
          id="order"
          aria-label="Your order"
          className="rounded-shop bg-shop-surface space-y-6 p-5 sm:p-6 lg:sticky lg:top-8 lg:col-start-2 lg:row-span-2 lg:row-start-1 lg:max-h-[calc(100dvh-4rem)] lg:overflow-y-auto"
        >
          <h2 className="text-xl">Your order</h2>
          <CartAlerts check={check} />
          <LineSummary lines={linesOf(cart)} currency={cart.currency_code} />
          <Promotions cart={cart} />
          <div aria-live="polite" className="group-has-data-[total=updating]/checkout:animate-pulse">
            <Totals of={cart} />
          </div>
        </section>
      </div>
    </div>
  )
}
