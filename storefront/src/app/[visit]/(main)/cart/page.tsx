import type { Metadata } from "next"
import type { ReactNode } from "react"
import { CartAlerts } from "@/components/cart/cart-alerts"
import { CartLine } from "@/components/cart/cart-line"
import { FreeShippingProgress, loadFreeShipping } from "@/components/cart/free-shipping-progress"
import { Promotions } from "@/components/cart/promotions"
import { RegionNotice } from "@/components/cart/region-notice"
import { Totals } from "@/components/order/totals"
import { RequestQuoteLink } from "@/components/quote/request-quote-link"
import { EmptyState } from "@/components/ui/empty-state"
import { Notice } from "@/components/ui/notice"
import { Page } from "@/components/ui/page"
import { ButtonLink } from "@/components/ui/shop-link"
import { linesOf, retrieveCart } from "@/lib/data/cart"
import { checkCart } from "@/lib/data/cart-check"
import { NOT_INDEXED } from "@/lib/metadata"
import { finishPaidCart } from "@/lib/payment/finish"
import { getMarket } from "@/lib/visit"

export const metadata: Metadata = { title: "Cart", ...NOT_INDEXED }

export default async function CartPage(): Promise<ReactNode> {
  await finishPaidCart()
  const [stored, market] = await Promise.all([retrieveCart(), getMarket()])
  if (!stored?.items?.length) {
    return (
      <EmptyState
        heading="h1"
        title="Your cart is empty"
        text="Find something you like, and it will wait for you here."
      >
        <ButtonLink href="/store">See all products</ButtonLink>
      </EmptyState>
    )
  }
  const check = await checkCart(stored, market)
  const { cart, problems } = check
  const freeShipping = await loadFreeShipping(cart).catch(() => undefined)
  const isElsewhere = cart.region_id !== market.region.id
  return (
    <Page title="Cart">
      <div className="grid grid-cols-1 items-start gap-10 lg:grid-cols-[1fr_24rem] lg:gap-16">
        <div className="space-y-6">
          {isElsewhere && <RegionNotice cart={cart} countryCode={market.countryCode} />}
          <CartAlerts check={check} />
          <ul aria-label="Items">
            {linesOf(cart).map((line) => (
              <CartLine key={line.id} line={line} currency={cart.currency_code} problem={problems.get(line.id)} />
            ))}
          </ul>
        </div>
        <section aria-label="Summary" className="rounded-shop bg-shop-surface space-y-6 p-5 sm:p-6 lg:sticky lg:top-32">
          <h2 className="text-xl">Summary</h2>
          {freeShipping && <FreeShippingProgress {...freeShipping} />}
          <Promotions cart={cart} />
          <Totals of={cart} />
          {problems.size > 0 || isElsewhere ? (
            <Notice kind="error">
              {isElsewhere ? "Update the cart for this country to check out." : "Change the marked items to check out."}
            </Notice>
          ) : (
            <ButtonLink href="/checkout" className="w-full">
              Go to checkout
            </ButtonLink>
          )}
          {!isElsewhere && <RequestQuoteLink />}
        </section>
      </div>
    </Page>
  )
}
