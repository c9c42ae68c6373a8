"use server"

import { z } from "zod"
import { explain } from "../../actions/explain"
import { backend, statusOf } from "../../backend"
import { failure, parseForm, type FormState } from "../../forms"
import { clearAuthToken, clearCartId } from "../../session"
import { goTo } from "../access"
import { claimsOf, createCustomer, enter, type AuthAnswer } from "../enter"
import { email, newPassword, return_to, shortText } from "../fields"
import { ERRORS } from "../messages"

const WRONG = "That email and password do not match. Try again, or reset your password."
const TAKEN = "An account with this email already exists. Sign in, or reset your password."

const signInSchema = z.object({ email, password: z.string().min(1, "Enter your password."), return_to })
const registerSchema = z.object({
  email,
  password: newPassword,
  first_name: shortText,
  last_name: shortText,
  return_to,
})

function isRefusal(error: unknown): boolean {
  return statusOf(error) === 401 || statusOf(error) === 422
}

/** Medusa compares emails as typed. This shop registers them in lower case, but an earlier one may not have. */
async function authenticate(typed: string, password: string): Promise<AuthAnswer> {
  const send = (address: string): Promise<AuthAnswer> =>
    backend("/auth/customer/emailpass", { method: "POST", body: { email: address, password } })
  const lower = typed.toLowerCase()
  return send(lower).catch((error: unknown) =>
    lower !== typed && isRefusal(error) ? send(typed) : Promise.reject(error),
  )
}

export async function signIn(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(signInSchema, form)
  if (refusal) return refusal
  try {
    const answer = await authenticate(data.email, data.password)
    const { actor_id, app_metadata } = claimsOf(answer.token)
    if (actor_id || answer.mfa_challenge || answer.verification_required)
      return await goTo(await enter(answer, data.return_to))
    if (app_metadata?.user_id) return failure(ERRORS.no_customer, form)
    // The registration stopped before it had a customer.
    return await goTo(await enter(await createCustomer(answer.token, { email: data.email }), data.return_to))
  } catch (error) {
    return failure(isRefusal(error) ? WRONG : explain(error), form)
  }
}

export async function register(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(registerSchema, form)
  if (refusal) return refusal
  const { first_name, last_name, password } = data
  const body = { email: data.email.toLowerCase(), password }
  try {
    const { token } = await backend<AuthAnswer>("/auth/customer/emailpass/register", { method: "POST", body })
    const answer = await createCustomer(token, { email: body.email, first_name, last_name })
    return await goTo(await enter(answer, data.return_to))
  } catch (error) {
    return failure(isRefusal(error) ? TAKEN : explain(error), form)
  }
}

export async function signOut(): Promise<FormState> {
  // The cart holds the customer's email and address, which the next person at this computer must not see.
  await Promise.all([clearAuthToken(), clearCartId()])
  return goTo("/account/sign-in?notice=signed_out")
}
