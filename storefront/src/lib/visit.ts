import "server-only"
import { headers } from "next/headers"
import { notFound } from "next/navigation"
import { visit } from "next/root-params"
import { cache } from "react"
import { findRegion, type Market } from "./data/regions"
import { localizeHref, parseVisit, type Visit, VISIT_HEADER } from "./links"
import { fromSegment } from "./routing"

/** Next gives a shared page no headers and no cookies, so its address comes in the route's first segment. */
export const isSharedPage = async (): Promise<boolean> => !(await headers()).has(VISIT_HEADER)

export const getVisit = cache(async (): Promise<Visit> => {
  return parseVisit((await headers()).get(VISIT_HEADER) ?? fromSegment(await visit()))
})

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
