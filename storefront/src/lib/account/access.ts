import "server-only"
import type { HttpTypes } from "@medusajs/types"
import { headers } from "next/headers"
import { redirect } from "next/navigation"
import { retrieveCustomer } from "../data/customer"
import { VISIT_HEADER } from "../links"
import { getVisit, shopHref } from "../visit"
import { returnPath, withQuery, type Query } from "./paths"
import { halfSignIn } from "./step-cookies"

export async function goTo(path: string): Promise<never> {
  redirect(await shopHref(path))
}

/** The page of this shop whose link the shopper followed. */
async function cameFrom(): Promise<string | undefined> {
  const sent = await headers()
  const referrer = URL.parse(sent.get("referer") ?? "")
  const host = sent.get("x-forwarded-host") ?? sent.get("host")
  return referrer?.host === host ? returnPath(referrer.pathname + referrer.search) : undefined
}

/** The header's account link leads to /account from every page, so a sign-in from there returns to that page. */
export async function requireCustomer(): Promise<HttpTypes.StoreCustomer> {
  const customer = await retrieveCustomer()
  if (customer) return customer
  const isHeaderLink = (await getVisit()).path === "/account"
  const return_to = isHeaderLink ? await cameFrom() : returnPath((await headers()).get(VISIT_HEADER))
  return goTo(withQuery("/account/sign-in", { return_to }))
}

/** For the pages that let a shopper in. Gives the page to return to. */
export async function requireGuest(query: Query): Promise<string | undefined> {
  const returnTo = returnPath((await query).return_to)
  return (await retrieveCustomer()) ? goTo(returnTo ?? "/account") : returnTo
}

/** For the pages that ask for a second factor or an email. */
export async function requireHalfSignIn(query: Query): Promise<{ token: string; returnTo?: string }> {
  const returnTo = returnPath((await query).return_to)
  const half = await halfSignIn.get()
  if (!half) return goTo(withQuery("/account/sign-in", { error: "too_slow", return_to: returnTo }))
  return { token: half.token, returnTo }
}
