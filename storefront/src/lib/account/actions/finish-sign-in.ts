"use server"

import { z } from "zod"
import { explain } from "../../actions/explain"
import { backend, statusOf } from "../../backend"
import { failure, parseForm, type FormState } from "../../forms"
import { messageOf } from "../../log"
import { isId } from "../../session"
import { goTo } from "../access"
import { bearer, claimsOf, createCustomer, enter, type AuthAnswer } from "../enter"
import { email, return_to, shortText } from "../fields"
import type { ErrorName } from "../messages"
import { withQuery } from "../paths"
import { FACEBOOK_FAILURES } from "../shared"
import { halfSignIn } from "../step-cookies"

const codeSchema = z.object({ code: z.string().trim().min(1, "Enter the code."), return_to })
const emailSchema = z.object({ email, first_name: shortText, last_name: shortText, return_to })

async function startAgain(error: ErrorName, returnTo?: string): Promise<never> {
  await halfSignIn.clear()
  return goTo(withQuery("/account/sign-in", { error, return_to: returnTo }))
}

export async function sendSecondFactor(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(codeSchema, form)
  if (refusal) return refusal
  const { token = "", challengeId } = (await halfSignIn.get()) ?? {}
  if (!isId(challengeId)) return startAgain("too_slow", data.return_to)

  const digits = data.code.replaceAll(" ", "")
  const body = /^\d{6,8}$/.test(digits)
    ? { method: "totp", code: digits }
    : { method: "recovery_code", code: data.code }
  try {
    const path = `/auth/mfa/challenges/${challengeId}/verify`
    const answer = await backend<AuthAnswer>(path, { method: "POST", body, headers: bearer(token) })
    if (!claimsOf(answer.token).actor_id) return await startAgain("no_customer", data.return_to)
    return await goTo(await enter(answer, data.return_to))
  } catch (error) {
    const status = statusOf(error)
    if (/too many/.test(messageOf(error))) return startAgain("too_many_codes", data.return_to)
    if (status === 401 || status === 404) return startAgain("too_slow", data.return_to)
    return failure(status === 400 ? "That code is not right. Check it and try again." : explain(error))
  }
}

export async function sendEmail(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(emailSchema, form)
  if (refusal) return refusal
  const { return_to: returnTo, ...details } = data
  const half = await halfSignIn.get()
  if (!half) return startAgain("too_slow", returnTo)
  try {
    return await goTo(await enter(await createCustomer(half.token, details), returnTo))
  } catch (error) {
    if (statusOf(error) === 401) return startAgain("too_slow", returnTo)
    return failure(statusOf(error) === 422 ? FACEBOOK_FAILURES.email_taken : explain(error), form)
  }
}
