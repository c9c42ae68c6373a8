"use server"

import { z } from "zod"
import { statusOf } from "../backend"
import { type Cart, changeCart, linesOf, moveCart, transferCart } from "../data/cart"
import { checkCart } from "../data/cart-check"
import { failure, type FormState, parseForm } from "../forms"
import { messageOf } from "../log"
import { quantitySchema } from "../quantity"
import { asCustomer } from "../session"
import { getMarket } from "../visit"
import { withCart } from "./with-cart"

// `step` is the quantity that a pressed button asks for; without it the typed one counts.
const lineSchema = z.object({ line: z.string(), quantity: z.string().optional(), step: z.string().optional() })
const codeSchema = z.object({ code: z.string().trim().min(1, "Enter a code.").max(100, "That code is too long.") })

function setQuantity(cart: Cart, lineId: string, quantity: number): Promise<Cart> {
  const path = `/line-items/${lineId}`
  return quantity === 0 ? changeCart(cart.id, path, {}, "DELETE") : changeCart(cart.id, path, { quantity })
}

export async function changeLine(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(lineSchema, form)
  if (refusal) return refusal
  const quantity = quantitySchema(0).safeParse(data.step ?? data.quantity)
  if (!quantity.success) return failure(quantity.error.issues[0].message, form)

  return withCart(form, async (cart) => {
    if (linesOf(cart).some(({ id }) => id === data.line)) await setQuantity(cart, data.line, quantity.data)
  })
}

/** Lowers or removes the lines that the shopper was told about, and no others. */
export async function keepAvailable(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, async (cart) => {
    const { available } = await checkCart(cart, await getMarket())
    for (const [id, left] of available) if (form.getAll("line").includes(id)) await setQuantity(cart, id, left)
  })
}

export async function dismissNotices(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, async (cart) => {
    await asCustomer(`/store/checkout/carts/${cart.id}/notices`, { method: "DELETE" })
  })
}

export async function applyPromotion(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(codeSchema, form)
  if (refusal) return refusal
  return withCart(form, async (cart) => {
    const apply = (code: string): Promise<{ cart: Cart; notices?: string[] }> =>
      asCustomer(`/store/carts/${cart.id}/promotions`, { method: "POST", body: { promo_codes: [code] } })
    const capitals = data.code.toUpperCase()
    const answer = await apply(data.code).catch((error: unknown) => {
      // Without the backend's checkout rules Medusa compares codes exactly, and most are printed in capitals.
      if (statusOf(error) === 400 && / is invalid$/.test(messageOf(error)) && capitals !== data.code)
        return apply(capitals)
      throw error
    })
    if (answer.cart.promotions?.some((promotion) => promotion?.code?.trim().toUpperCase() === capitals)) return
    return failure(answer.notices?.join(" ") || "That code does not apply to this cart. Check its conditions.", form)
  })
}

export async function removePromotion(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, async (cart) => {
    await changeCart(cart.id, "/promotions", { promo_codes: [String(form.get("code"))] }, "DELETE")
  })
}

export async function moveCartHere(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, async (cart) => {
    await moveCart(cart, await getMarket())
  })
}

export async function claimCart(_previous: FormState, form: FormData): Promise<FormState> {
  return withCart(form, transferCart)
}
