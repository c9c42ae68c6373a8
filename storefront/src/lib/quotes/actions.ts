"use server"

import { z } from "zod"
import { goTo, requireCustomer } from "../account/access"
import { CART_GONE, explain } from "../actions/explain"
import { addressSchema, withPrintedState } from "../address"
import { statusOf } from "../backend"
import { retrieveCart, transferCart } from "../data/cart"
import { failure, type FormState, parseForm } from "../forms"
import { messageOf } from "../log"
import { asCustomer, isId } from "../session"
import { type Quote, QUOTES } from "./data"

const requestSchema = z.object({ note: z.string().trim().max(2000, "Use at most 2,000 characters.").default("") })
const answerSchema = z.object({
  id: z.string().refine(isId),
  revision: z.coerce.number().int(),
  shipping: addressSchema.optional(),
})

/** The quote routes word their refusals for shoppers. */
const refusal = (error: unknown, form: FormData): FormState =>
  failure(statusOf(error) === 400 ? messageOf(error) : explain(error), form)

const post = async (path: string, body: object): Promise<Quote> =>
  (await asCustomer<{ quote: Quote }>(`${QUOTES}${path}`, { method: "POST", body })).quote

export async function requestQuote(_: FormState, form: FormData): Promise<FormState> {
  const customer = await requireCustomer()
  const parsed = parseForm(requestSchema, form)
  if (parsed.refusal) return parsed.refusal
  let quote: Quote
  try {
    const cart = await retrieveCart()
    if (!cart) return failure(CART_GONE, form)
    if (cart.customer_id !== customer.id) await transferCart()
    quote = await post("", { cart_id: cart.id, note: parsed.data.note })
  } catch (error) {
    return refusal(error, form)
  }
  return goTo(`/account/quotes/${quote.id}`)
}

async function answer(verb: "accept" | "decline", form: FormData): Promise<FormState> {
  await requireCustomer()
  const parsed = parseForm(answerSchema, form)
  if (parsed.refusal) return parsed.refusal
  const { id, revision, shipping } = parsed.data
  let quote: Quote
  try {
    quote = await post(`/${id}/${verb}`, { revision, shipping_address: shipping && withPrintedState(shipping) })
  } catch (error) {
    const now = await asCustomer<{ quote: Quote }>(`${QUOTES}/${id}`).catch(() => null)
    const isOutdated = now && (now.quote.status !== "ready" || now.quote.revision !== revision)
    return isOutdated ? goTo(`/account/quotes/${id}?outdated=true`) : refusal(error, form)
  }
  return goTo(quote.order_id ? `/order/${quote.order_id}/confirmed` : `/account/quotes/${id}`)
}

export async function acceptQuote(_: FormState, form: FormData): Promise<FormState> {
  return answer("accept", form)
}

export async function declineQuote(_: FormState, form: FormData): Promise<FormState> {
  return answer("decline", form)
}
