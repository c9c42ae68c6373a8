import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { AccountPage } from "@/components/account/account-page"
import { ActionForm } from "@/components/form/action-form"
import { LineSummary } from "@/components/order/line-summary"
import { NoteField } from "@/components/form/note-field"
import { Button } from "@/components/ui/button"
import { ShopLink } from "@/components/ui/shop-link"
import { goTo, requireCustomer } from "@/lib/account/access"
import { linesOf, retrieveCart } from "@/lib/data/cart"
import { requestQuote } from "@/lib/quotes/actions"
import { givesQuotes } from "@/lib/quotes/data"

export const metadata: Metadata = { title: "Request a quote" }

export default async function NewQuotePage(): Promise<ReactNode> {
  if (!(await givesQuotes())) notFound()
  await requireCustomer()
  const cart = await retrieveCart()
  if (!cart?.items?.length) return goTo("/cart")
  return (
    <AccountPage title="Request a quote" intro="We price these items for you and mail you when the quote is ready.">
      <div className="rounded-shop border p-5 sm:p-6">
        <LineSummary lines={linesOf(cart)} currency={cart.currency_code} />
      </div>
      <ActionForm action={requestQuote} className="flex flex-col gap-4">
        <NoteField hint="Such as when you need the order, or how often." />
        <div className="flex flex-wrap items-center gap-6">
          <Button type="submit">Send request</Button>
          <ShopLink href="/cart" className="text-link text-sm">
            Change the items
          </ShopLink>
        </div>
      </ActionForm>
    </AccountPage>
  )
}
