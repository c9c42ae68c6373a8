import type { ReactNode } from "react"
import { retrieveCustomer } from "@/lib/data/customer"
import { acceptQuote, declineQuote } from "@/lib/quotes/actions"
import type { Quote } from "@/lib/quotes/data"
import { getMarket } from "@/lib/visit"
import { Section } from "../account/account-page"
import { ActionForm } from "../form/action-form"
import { AddressFields } from "../form/address-fields"
import { Button } from "../ui/button"

export async function QuoteAnswer({ quote }: { quote: Quote }): Promise<ReactNode> {
  const [{ countryCode }, customer] = await Promise.all([getMarket(), retrieveCustomer()])
  const code = quote.country_code ?? countryCode
  const known = { first_name: customer?.first_name, last_name: customer?.last_name, country_code: code }
  const seen = (
    <>
      <input type="hidden" name="id" value={quote.id} />
      <input type="hidden" name="revision" value={quote.revision} />
    </>
  )
  return (
    <div className="space-y-4">
      <ActionForm action={acceptQuote} aria-label="Accept" className="flex flex-col gap-4">
        {seen}
        {!quote.shipping_address && (
          <Section title="Where should it go?">
            <AddressFields group="shipping" address={known} countries={[code]} />
          </Section>
        )}
        <p className="text-shop-muted text-sm">Accepting places the order at these prices. You pay by invoice.</p>
        <Button type="submit" className="self-start">
          Accept and place order
        </Button>
      </ActionForm>
      <details className="text-sm">
        <summary className="text-link w-fit cursor-pointer py-2">Not what you need?</summary>
        <ActionForm action={declineQuote} aria-label="Decline" className="flex flex-col items-start gap-3 pt-2">
          {seen}
          <p className="text-shop-muted">After you decline, these prices no longer hold.</p>
          <Button type="submit" variant="secondary">
            Decline quote
          </Button>
        </ActionForm>
      </details>
    </div>
  )
}
