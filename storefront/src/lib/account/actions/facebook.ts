"use server"

import { randomBytes } from "node:crypto"
import { headers } from "next/headers"
import { redirect } from "next/navigation"
import { explain } from "../../actions/explain"
import { statusOf } from "../../backend"
import { retrieveCustomer } from "../../data/customer"
import { failure, type FormState } from "../../forms"
import { messageOf, warn } from "../../log"
import { asCustomer, clearAuthToken } from "../../session"
import { storefrontUrl } from "../../settings"
import { shopHref } from "../../visit"
import { goTo, requireCustomer } from "../access"
import { returnPath } from "../paths"
import { FACEBOOK_FAILURES } from "../shared"
import { facebookVisit } from "../step-cookies"

async function visitFacebook(path: string, connecting: boolean, returnTo?: string): Promise<FormState> {
  // Kept from an earlier click, so that a dialog that is open in another tab still works.
  const binding = (await facebookVisit.get())?.binding ?? randomBytes(32).toString("base64url")
  // The cookie belongs to the host that the shopper uses, which on loopback has several names.
  const relay_url = ((await headers()).get("origin") ?? storefrontUrl()) + (await shopHref("/auth/callback"))
  try {
    const { location } = await asCustomer<{ location: string }>(path, { method: "POST", body: { binding, relay_url } })
    await facebookVisit.set({ binding, connecting, returnTo })
    redirect(location)
  } catch (error) {
    if (statusOf(error) !== 400) return failure(explain(error))
    warn(`Facebook sign-in could not begin: ${messageOf(error)}`)
    return failure(FACEBOOK_FAILURES.misconfigured)
  }
}

export async function continueWithFacebook(_previous: FormState, form: FormData): Promise<FormState> {
  return visitFacebook("/store/auth/facebook", false, returnPath(form.get("return_to")))
}

export async function connectFacebook(): Promise<FormState> {
  await requireCustomer()
  return visitFacebook("/store/customers/me/facebook", true)
}

export async function disconnectFacebook(): Promise<FormState> {
  try {
    await asCustomer("/store/customers/me/facebook", { method: "DELETE" })
  } catch (error) {
    if (statusOf(error) === 401) await requireCustomer()
    return failure(statusOf(error) === 400 ? messageOf(error) : explain(error))
  }
  if (await retrieveCustomer()) return goTo("/account/profile?notice=facebook_disconnected")
  // A session that began with Facebook ends with the connection.
  await clearAuthToken()
  return goTo("/account/sign-in?notice=facebook_disconnected")
}
