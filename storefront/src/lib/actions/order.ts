"use server"

import { NOTE_LENGTH, orderPath } from "@helpers/order-status"
import { redirect } from "next/navigation"
import { z } from "zod"
import { email } from "../account/fields"
import { backend, statusOf } from "../backend"
import { failure, type FormState, parseForm } from "../forms"
import { messageOf } from "../log"
import { isId } from "../session"
import { shopHref } from "../visit"
import { explain } from "./explain"

const NUMBER = "Enter the order's number, such as 1001."
const QUANTITY = "Enter a whole number, or 0 to keep the item."

const findSchema = z.object({
  number: z
    .string(NUMBER)
    .transform((typed) => typed.trim().replace(/^#\s*/, ""))
    .pipe(z.string().regex(/^\P{C}{1,100}$/u, NUMBER)),
  email,
})

const returnSchema = z.object({
  order: z.string().refine(isId, "Reload the page and try again."),
  quantity: z
    .record(
      z.string(),
      z
        .string()
        .trim()
        .regex(/^\d{0,9}$/, QUANTITY)
        .transform(Number),
    )
    .default({}),
  reason: z.record(z.string(), z.string()).default({}),
  note: z.string().max(NOTE_LENGTH, `Use at most ${NOTE_LENGTH} characters.`).optional(),
})

export async function findOrder(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(findSchema, form)
  if (refusal) return refusal
  try {
    await backend("/store/order-lookup", { method: "POST", body: data })
    return { notice: `If order #${data.number} was placed with ${data.email}, a link to it is on its way there.` }
  } catch (error) {
    return failure(explain(error), form)
  }
}

export async function askForReturn(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(returnSchema, form)
  if (refusal) return refusal
  const items = Object.entries(data.quantity)
    .filter(([, quantity]) => quantity > 0)
    .map(([id, quantity]) => ({ id, quantity, reason_id: data.reason[id] || undefined }))
  if (items.length === 0) return failure("Choose at least one item to return.", form)
  try {
    await backend(`/store/order-status/${data.order}/returns`, { method: "POST", body: { items, note: data.note } })
  } catch (error) {
    // This route words its refusals for the shopper.
    return failure(statusOf(error) === 400 ? messageOf(error) : explain(error), form)
  }
  redirect(await shopHref(`${orderPath(data.order)}?asked=return`))
}
