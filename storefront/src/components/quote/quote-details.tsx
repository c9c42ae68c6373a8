import type { ReactNode } from "react"
import { formatMoney } from "@/lib/money"
import type { Offer, Quote } from "@/lib/quotes/data"
import { AddressLines } from "../order/address-lines"
import { LineSummary } from "../order/line-summary"
import { Fact } from "../order/order-details"
import { Row } from "../order/totals"

function OfferTotals({ offer }: { offer: Offer }): ReactNode {
  const money = (amount: number): string => formatMoney(amount, offer.currency_code)
  const added = [...offer.charges, ...offer.taxes.filter(({ included }) => !included)]
  return (
    <dl className="space-y-2 text-sm">
      <Row label="Subtotal" value={money(offer.subtotal)} />
      {offer.discount > 0 && <Row label="Discount" value={`−${money(offer.discount)}`} />}
      {added.map(({ title, amount }, index) => (
        <Row key={index} label={title} value={money(amount)} />
      ))}
      <Row label="Total" value={money(offer.total)} className="mt-3 border-t pt-3 text-lg font-semibold" />
      {offer.taxes
        .filter(({ included }) => included)
        .map(({ title, amount }, index) => (
          <Row key={index} label={`${title} included`} value={money(amount)} className="text-shop-muted" />
        ))}
    </dl>
  )
}

/** The offer, or what was asked for while there is none. */
export function QuoteDetails({ quote }: { quote: Quote }): ReactNode {
  const { offer, note, shipping_address } = quote
  const lines = (offer?.lines ?? quote.requested_lines).map((line, index) => ({ ...line, id: String(index) }))
  return (
    <div className="space-y-8">
      <div className="rounded-shop space-y-6 border p-5 sm:p-6">
        <LineSummary lines={lines} currency={offer?.currency_code ?? quote.currency_code} />
        {offer ? (
          <OfferTotals offer={offer} />
        ) : (
          <p className="text-shop-muted text-sm">These were the prices in your cart.</p>
        )}
      </div>
      <div className="grid gap-6 text-sm wrap-anywhere whitespace-pre-line empty:hidden sm:grid-cols-2">
        {shipping_address && (
          <Fact title="Shipping address">
            <AddressLines address={shipping_address} />
          </Fact>
        )}
        {note && <Fact title="Your message">{note}</Fact>}
        {offer?.terms && <Fact title="Terms">{offer.terms}</Fact>}
      </div>
    </div>
  )
}
