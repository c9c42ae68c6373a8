import { MAX_NOTE_LENGTH } from "@helpers/order-note"
import { z } from "zod"
import { type Address, ADDRESS_FIELDS, addressSchema, MAX_LENGTH, tidyAddress } from "../address"
import type { Cart } from "../data/cart"
import { type FormState, parseForm, textValues } from "../forms"
import { needsDelivery } from "./delivery"

/** What the shopper has entered so far. Without a billing address, the other one is billed. */
export type Details = { email?: string; shipping?: Address; billing?: Address; note?: string; options: string[] }

const EMAIL_ERROR = "Enter an email address such as name@example.com."
const email = z.string(EMAIL_ERROR).trim().toLowerCase().max(254, EMAIL_ERROR).pipe(z.email(EMAIL_ERROR))
const NOTE_ERROR = `Shorten your note to ${MAX_NOTE_LENGTH.toLocaleString("en")} characters.`
const note = z
  .string()
  .overwrite((text) => text.replaceAll("\r\n", "\n").trim())
  .max(MAX_NOTE_LENGTH, NOTE_ERROR)
  .optional()

/** Takes what can be kept of a form that may be half filled in. */
export function readDetails(form: FormData): Details {
  const values = textValues(form)
  const address = (group: string): Address | undefined => {
    const typed = ADDRESS_FIELDS.map((field) => [field, values[`${group}.${field}`] ?? ""])
    const kept = tidyAddress(Object.fromEntries(typed.filter(([, value]) => value.length <= MAX_LENGTH)))
    return kept.country_code ? kept : undefined
  }
  return {
    email: email.safeParse(values.email).data,
    shipping: address("shipping"),
    billing: form.has("same-billing") ? undefined : address("billing"),
    note: note.safeParse(values.note).data,
    options: Object.entries(values).flatMap(([name, id]) => (name.startsWith("shipment.") ? [id] : [])),
  }
}

/** A download needs no delivery address, and a free one no address at all. */
export function refuseDetails(cart: Cart, form: FormData): FormState | undefined {
  const ships = needsDelivery(cart)
  const isBilledApart = ships ? !form.has("same-billing") : cart.total > 0
  const address = addressSchema.prefault({})
  const shape = { email, note, ...(ships && { shipping: address }), ...(isBilledApart && { billing: address }) }
  return parseForm(z.object(shape), form).refusal
}
