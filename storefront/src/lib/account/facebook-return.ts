import "server-only"
import { backend } from "../backend"
import { messageOf } from "../log"
import { asCustomer } from "../session"
import { shopHref } from "../visit"
import { enter, type AuthAnswer } from "./enter"
import type { ErrorName } from "./messages"
import { withQuery } from "./paths"
import { reasonOf } from "./shared"
import { facebookVisit } from "./step-cookies"

const FROM_FACEBOOK = ["code", "state", "error", "error_reason", "error_code"]

/** The page that the shopper left for Facebook, with what went wrong. */
export async function failedPath(error: ErrorName): Promise<string> {
  const visit = await facebookVisit.get()
  return withQuery(visit?.connecting ? "/account/profile" : "/account/sign-in", { error, return_to: visit?.returnTo })
}

/** Finishes a visit to Facebook, and gives the page to open next. A token in the address is never used. */
export async function returnFromFacebook(query: URLSearchParams): Promise<string> {
  const visit = await facebookVisit.get()
  if (!visit || query.has("token")) return failedPath("other_browser")
  const answers = [...query].filter(([name]) => FROM_FACEBOOK.includes(name))
  const request = { method: "POST", body: { ...Object.fromEntries(answers), binding: visit.binding } }

  try {
    if (visit.connecting) {
      await asCustomer("/store/customers/me/facebook/callback", request)
      await facebookVisit.clear()
      return "/account/profile?notice=facebook_connected"
    }
    const answer = await backend<AuthAnswer & { location?: string }>("/store/auth/facebook/cb", request)
    if (answer.location) return answer.location
    await facebookVisit.clear()
    return await enter(answer, visit.returnTo)
  } catch (error) {
    return failedPath(reasonOf(messageOf(error)) ?? "unavailable")
  }
}

/** A browser would carry Facebook's "#_=_" through a redirect, but drops it at a refresh. */
export async function sendOn(path: string): Promise<Response> {
  const page = `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><title>One moment…</title></html>`
  return new Response(page, {
    headers: {
      refresh: `0; url=${await shopHref(path)}`,
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "referrer-policy": "no-referrer",
    },
  })
}
