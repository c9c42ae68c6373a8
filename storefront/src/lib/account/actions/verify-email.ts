"use server"

import { explain } from "../../actions/explain"
import { statusOf } from "../../backend"
import { retrieveCustomer } from "../../data/customer"
import { failure, type FormState } from "../../forms"
import { asCustomer } from "../../session"
import { goTo, requireCustomer } from "../access"
import { VERIFICATION } from "../data"
import { withQuery } from "../paths"
import { openedLink } from "../step-cookies"

const REFUSALS: Record<number, string | undefined> = {
  400: "This link has expired, or a newer one has replaced it. Ask for a new one in your account.",
  403: "This link is not for the account that you are signed in to. Sign out in your account, then open the link again.",
}

export async function askForVerification(): Promise<FormState> {
  const { email } = await requireCustomer()
  try {
    await asCustomer(VERIFICATION, { method: "POST" })
    return { notice: `A link is on its way to ${email}. If you get several, use the newest.` }
  } catch (error) {
    return failure(explain(error))
  }
}

export async function confirmEmail(_previous: FormState, form: FormData): Promise<FormState> {
  const token = String(form.get("token")).slice(0, 500)
  if (!(await retrieveCustomer())) {
    await openedLink.set(token)
    return goTo(withQuery("/account/sign-in", { notice: "sign_in_to_verify", return_to: "/account/verify-email" }))
  }
  let found: { order_ids: string[] }
  try {
    found = await asCustomer(`${VERIFICATION}/confirm`, { method: "POST", body: { token } })
  } catch (error) {
    return failure(REFUSALS[statusOf(error) ?? 0] ?? explain(error))
  }
  await openedLink.clear()
  return goTo(`/account?notice=${found.order_ids.length ? "verified_with_orders" : "verified"}`)
}
