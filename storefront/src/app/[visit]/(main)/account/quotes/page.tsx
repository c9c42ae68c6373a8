import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { AccountPage } from "@/components/account/account-page"
import { Pagination } from "@/components/listing/pagination"
import { QuoteList } from "@/components/quote/quote-list"
import { goTo, requireCustomer } from "@/lib/account/access"
import type { Query } from "@/lib/account/paths"
import { givesQuotes, listQuotes } from "@/lib/quotes/data"

export const metadata: Metadata = { title: "Your quotes" }

const PER_PAGE = 10

export default async function QuotesPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  await requireCustomer()
  const page = Number(/^[1-9]\d{0,4}$/.exec(String((await searchParams).page))?.[0] ?? 1)
  const { quotes, count } = await listQuotes(PER_PAGE, (page - 1) * PER_PAGE)
  if (count === 0 && !(await givesQuotes())) notFound()
  if (page > 1 && quotes.length === 0) return goTo("/account/quotes")
  return (
    <AccountPage title="Your quotes">
      <div>
        <QuoteList quotes={quotes} />
        <Pagination page={page} pages={Math.ceil(count / PER_PAGE)} hrefOf={(each) => `/account/quotes?page=${each}`} />
      </div>
    </AccountPage>
  )
}
