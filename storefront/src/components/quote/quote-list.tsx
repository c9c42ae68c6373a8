import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import type { Quote, QuoteStatus } from "@/lib/quotes/data"
import { NothingYet } from "../account/account-page"
import { Picture } from "../ui/picture"
import { ButtonLink, ShopLink } from "../ui/shop-link"

const STATUSES: Record<QuoteStatus, string> = {
  requested: "Being prepared",
  ready: "Ready for your answer",
  expired: "Expired",
  accepted: "Accepted",
  declined: "Declined",
  withdrawn: "No longer on offer",
}

export const longDate = (time: string, timeZone?: string): string =>
  new Date(time).toLocaleDateString("en", { dateStyle: "long", timeZone })

export const quoteSummary = (quote: Quote): string => `${longDate(quote.created_at)} · ${STATUSES[quote.status]}`

export function QuoteList({ quotes }: { quotes: Quote[] }): ReactNode {
  if (quotes.length === 0) {
    return (
      <NothingYet text="No quotes yet. Fill your cart, then choose “Request a quote” there.">
        <ButtonLink href="/store">Start shopping</ButtonLink>
      </NothingYet>
    )
  }
  return (
    <ul className="rounded-shop divide-y overflow-hidden border">
      {quotes.map((quote) => (
        <li key={quote.id}>
          <ShopLink
            href={`/account/quotes/${quote.id}`}
            className="hover:bg-ui-bg-base-hover flex items-center gap-4 p-4 text-sm -outline-offset-2"
          >
            <Picture source={quote.requested_lines[0]?.thumbnail} className="rounded-field size-14 shrink-0 border" />
            <div className="flex-1">
              <p className="font-medium">Quote #{quote.display_id}</p>
              <p className="text-shop-muted">{quoteSummary(quote)}</p>
            </div>
            {quote.offer && <p className="shrink-0">{formatMoney(quote.offer.total, quote.offer.currency_code)}</p>}
          </ShopLink>
        </li>
      ))}
    </ul>
  )
}
