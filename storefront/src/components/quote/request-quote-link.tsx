import type { ReactNode } from "react"
import { givesQuotes } from "@/lib/quotes/data"
import { ButtonLink } from "../ui/shop-link"

export async function RequestQuoteLink(): Promise<ReactNode> {
  if (!(await givesQuotes())) return null
  return (
    <ButtonLink href="/account/quotes/new" variant="secondary" className="w-full">
      Request a quote
    </ButtonLink>
  )
}
