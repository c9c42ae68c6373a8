"use server"

import { z } from "zod"
import { type Cart, changeCart, linesOf, moveCart, retrieveCart } from "../data/cart"
import { findProduct } from "../data/products"
import type { Market } from "../data/regions"
import { failure, type FormState, parseForm } from "../forms"
import { isBuyable, orderable, stockLabel } from "../offers"
import { quantitySchema } from "../quantity"
import { asCustomer, setCartId } from "../session"
import { getMarket } from "../visit"
import { explain } from "./explain"

// The form names options, not a variant, so that it is right even before the page's script has loaded.
const choiceSchema = z.object({
  handle: z.string().min(1),
  option: z.record(z.string(), z.string()).default({}),
  quantity: quantitySchema(1).default(1),
})

async function cartIn(market: Market): Promise<Cart> {
  const existing = await retrieveCart()
  if (existing) {
    await moveCart(existing, market)
    return existing
  }
  const body = { region_id: market.region.id, shipping_address: { country_code: market.countryCode } }
  const { cart } = await asCustomer<{ cart: Cart }>("/store/carts", { method: "POST", body })
  return cart
}

export async function addToCart(_previous: FormState, form: FormData): Promise<FormState> {
  const { data, refusal } = parseForm(choiceSchema, form)
  if (refusal) return refusal
  try {
    const market = await getMarket()
    const variants = (await findProduct(market, data.handle))?.variants ?? []
    const variant = variants.find(
      ({ options }) =>
        variants.length === 1 || options?.every(({ option_id, id }) => data.option[option_id ?? ""] === id),
    )
    if (!variant) return failure("This choice is not available. Choose another one.", form)
    if (!isBuyable(variant)) return failure(`${stockLabel(variant)}. Choose something else.`, form)

    const cart = await cartIn(market)
    const held = linesOf(cart).find(({ variant_id }) => variant_id === variant.id)?.quantity ?? 0
    if (held + data.quantity > orderable(variant)) {
      const advice = held ? `, and your cart already has ${held}.` : ". Lower the quantity."
      return failure(`Only ${orderable(variant)} in stock${advice}`, form)
    }
    await changeCart(cart.id, "/line-items", { variant_id: variant.id, quantity: data.quantity })
    // Setting a cookie also redraws the page, and with it the header's count.
    await setCartId(cart.id)
    return { notice: "Added to your cart." }
  } catch (error) {
    return failure(explain(error), form)
  }
}
