"use server"

import { z } from "zod"
import { changeCart, linesOf, moveCart, transferCart } from "../data/cart"
import { failure, type FormState, parseForm } from "../forms"
import { quantitySchema } from "../quantity"
import { getMarket } from "../visit"
import { withCart } from "./with-cart"

// `step` is the quantity that a pressed button asks for; without it the typed one counts.
const lineSchema = z.object({ line: z.string(), quantity: z.string().optional(), step: z.string().optional() })
const codeSchema = z.object({ code: z.string().trim().min(1, "Enter a code.").max(100, "That code is too long.") })

export async function changeLine(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(lineSchema, form)
  if (refusal) return refusal
  const quantity = quantitySchema(0).safeParse(data.step ?? data.quantity)
  if (!quantity.success) return failure(quantity.error.issues[0].message, form)

  return withCart(form, async (cart) => {
    const line = linesOf(cart).find(({ id }) => id === data.line)
    if (!line) return
    if (quantity.data === 0) await changeCart(cart.id, `/line-items/${line.id}`, {}, "DELETE")
    else await changeCart(cart.id, `/line-items/${line.id}`, { quantity: quantity.data })
  })
}

export async function applyPromotion(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(codeSchema, form)
  if (refusal) return refusal
  return withCart(form, async (cart) => {
    const apply = (code: string): ReturnType<typeof changeCart> =>
      changeCart(cart.id, "/promotions", { promo_codes: [code] })
    // Medusa compares codes exactly, and most are printed in capitals.
    const { promotions } = await apply(data.code).catch(() => apply(data.code.toUpperCase()))
    if (promotions?.some((promotion) => promotion?.code?.toUpperCase() === data.code.toUpperCase())) return
    return failure("That code does not apply to this cart. Check its conditions.", form)
  })
}

export async function removePromotion(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, async (cart) => {
    await changeCart(cart.id, "/promotions", { promo_codes: [String(form.get("code"))] }, "DELETE")
  })
}

export async function moveCartHere(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, async (cart) => moveCart(cart, await getMarket()))
}

export async function claimCart(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, transferCart)
}
