import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { AccountPage } from "@/components/account/account-page"
import { QuoteAnswer } from "@/components/quote/quote-answer"
import { QuoteDetails } from "@/components/quote/quote-details"
import { longDate, quoteSummary } from "@/components/quote/quote-list"
import { Notice } from "@/components/ui/notice"
import { ShopLink } from "@/components/ui/shop-link"
import { requireCustomer } from "@/lib/account/access"
import type { Query } from "@/lib/account/paths"
import { type QuoteStatus, retrieveQuote } from "@/lib/quotes/data"

export const metadata: Metadata = { title: "Your quote" }

const NEWS: Record<QuoteStatus, string> = {
  requested: "We are preparing your quote, and will mail you when it is ready.",
  ready: "Your quote is ready.",
  expired: "This quote has expired. You can request a new one from your cart.",
  accepted: "You accepted this quote.",
  declined: "You declined this quote. You can request a new one from your cart.",
  withdrawn: "This quote is no longer on offer. You can request a new one from your cart.",
}

type QuotePageProps = { params: Promise<{ id: string }>; searchParams: Query }

export default async function QuotePage({ params, searchParams }: QuotePageProps): Promise<ReactNode> {
  await requireCustomer()
  const quote = (await retrieveQuote((await params).id)) ?? notFound()
  const { status, offer, order_id } = quote
  const isOutdated = (await searchParams).outdated && status !== "accepted" && status !== "declined"
  return (
    <AccountPage title={`Quote #${quote.display_id}`} intro={quoteSummary(quote)}>
      {isOutdated && (
        <Notice kind="error">
          This quote changed while you were reading it, so your answer was not sent. Review it again.
        </Notice>
      )}
      <Notice kind={status === "accepted" ? "success" : "info"}>
        {NEWS[status]}{" "}
        {status === "ready" && offer?.valid_till && `It is valid until ${longDate(offer.valid_till, "UTC")}.`}
        {order_id && (
          <ShopLink href={`/account/orders/${order_id}`} className="text-link">
            See the order
          </ShopLink>
        )}
      </Notice>
      <QuoteDetails quote={quote} />
      {status === "ready" && <QuoteAnswer quote={quote} />}
    </AccountPage>
  )
}
