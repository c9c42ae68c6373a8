import "server-only"
import { headers } from "next/headers"
import { notFound } from "next/navigation"
import { cache } from "react"
import { findRegion, type Market } from "./data/regions"
import { localizeHref, parseVisit, type Visit, VISIT_HEADER } from "./links"

export const getVisit = cache(async (): Promise<Visit> => parseVisit((await headers()).get(VISIT_HEADER) ?? "/"))

/** `/account` becomes `/de/account`, and keeps a preview's token. For links and redirects alike. */
export async function shopHref(href: string): Promise<string> {
  return localizeHref(href, await getVisit())
}

/** The country in the address, and its region. */
export const getMarket = cache(async (): Promise<Market> => {
  const { countryCode } = await getVisit()
  const region = countryCode && (await findRegion(countryCode))
  return countryCode && region ? { countryCode, region } : notFound()
})
