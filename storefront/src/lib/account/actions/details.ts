"use server"

import { refresh } from "next/cache"
import { z } from "zod"
import { explain } from "../../actions/explain"
import { addressSchema, withPrintedState } from "../../address"
import { nullIfMissing, statusOf } from "../../backend"
import { failure, parseForm, type FormState } from "../../forms"
import { asCustomer, isId } from "../../session"
import { goTo } from "../access"
import { shortText } from "../fields"

const ADDRESSES = "/store/customers/me/addresses"

const profileSchema = z.object({ first_name: shortText, last_name: shortText, phone: shortText })

/** What was typed stays in the form, so the shopper is not sent away from it. */
function refused(error: unknown, form: FormData): FormState {
  if (statusOf(error) === 401)
    return failure("You are signed out. Sign in again in another tab, then try again here.", form)
  return failure(statusOf(error) === 404 ? "This address has been deleted. Add it as a new one." : explain(error), form)
}

export async function saveProfile(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(profileSchema, form)
  if (refusal) return refusal
  try {
    await asCustomer("/store/customers/me", { method: "POST", body: data })
  } catch (error) {
    return refused(error, form)
  }
  refresh()
  return { notice: "Your details are saved." }
}

export async function saveAddress(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(addressSchema, form)
  if (refusal) return refusal
  const id = form.get("address_id")
  const body = { ...withPrintedState(data), is_default_shipping: form.has("is_default") }
  try {
    await asCustomer(isId(id) ? `${ADDRESSES}/${id}` : ADDRESSES, { method: "POST", body })
  } catch (error) {
    return refused(error, form)
  }
  return goTo("/account/addresses?notice=address_saved")
}

export async function deleteAddress(_previous: FormState, form: FormData): Promise<FormState> {
  const id = form.get("address_id")
  try {
    if (isId(id)) await asCustomer(`${ADDRESSES}/${id}`, { method: "DELETE" }).catch(nullIfMissing)
  } catch (error) {
    return refused(error, form)
  }
  return goTo("/account/addresses?notice=address_deleted")
}
