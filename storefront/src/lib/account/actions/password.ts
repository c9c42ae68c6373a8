"use server"

import { z } from "zod"
import { explain } from "../../actions/explain"
import { backend, statusOf } from "../../backend"
import { failure, parseForm, type FormState } from "../../forms"
import { getAuthToken } from "../../session"
import { goTo, requireCustomer } from "../access"
import { bearer, claimsOf, enter, type AuthAnswer } from "../enter"
import { email, newPassword } from "../fields"

const SPENT = "This link has expired or was already used. Ask for a new one."

const resetSchema = z.object({ token: z.string(SPENT).regex(/^[\w.-]+$/, SPENT), password: newPassword })

async function mailLink(identifier: string, notice: string, form?: FormData): Promise<FormState> {
  try {
    const request = { method: "POST", body: { identifier }, headers: { accept: "text/plain" } }
    await backend("/auth/customer/emailpass/reset-password", request)
    return { notice }
  } catch (error) {
    return failure(explain(error), form)
  }
}

export async function askForReset(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(z.object({ email }), form)
  if (refusal) return refusal
  return mailLink(data.email, `If ${data.email} has an account, a link is on its way. It works for 15 minutes.`, form)
}

export async function askForOwnReset(): Promise<FormState> {
  const customer = await requireCustomer()
  return mailLink(
    customer.email,
    `A link is on its way to ${customer.email}. Open it in this browser within 15 minutes.`,
  )
}

export async function resetPassword(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(resetSchema, form)
  if (refusal) return { ...refusal, values: undefined }
  const { token, password } = data

  let notice: string
  try {
    const body = { password, session_token: await getAuthToken() }
    const request = { method: "POST", body, headers: bearer(token) }
    const saved = await backend<{ facebook_disconnected: boolean }>("/auth/customer/emailpass/update", request)
    notice = saved.facebook_disconnected ? "password_saved_alone" : "password_saved"
  } catch (error) {
    return failure(statusOf(error) === 401 ? SPENT : explain(error))
  }

  const body = { email: claimsOf(token).entity_id, password }
  const answer = await backend<AuthAnswer>("/auth/customer/emailpass", { method: "POST", body }).catch(() => undefined)
  const hasAccount = answer && (answer.mfa_challenge || claimsOf(answer.token).actor_id)
  return goTo(
    hasAccount ? await enter(answer, `/account/profile?notice=${notice}`) : "/account/sign-in?notice=password_saved",
  )
}
