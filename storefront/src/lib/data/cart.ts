import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { nullIfMissing } from "../backend"
import { asCustomer, getCartId } from "../session"
import type { Market } from "./regions"

export type Cart = HttpTypes.StoreCart & { customer?: { id: string } | null; discount_subtotal?: number }
export type CartLine = HttpTypes.StoreCartLineItem

/** The visitor's open cart. One that was ordered or deleted counts as none. */
export const retrieveCart = cache(async (): Promise<Cart | null> => {
  const id = await getCartId()
  if (!id) return null
  const answer = await asCustomer<{ cart: Cart }>(`/store/carts/${id}`).catch(nullIfMissing)
  return answer && !answer.cart.completed_at ? answer.cart : null
})

export function linesOf(cart: Cart | null): CartLine[] {
  return (cart?.items ?? []).toSorted((one, other) => one.id.localeCompare(other.id))
}

export function itemCount(cart: Cart | null): number {
  return linesOf(cart).reduce((count, { quantity }) => count + quantity, 0)
}

export async function changeCart(id: string, path: string, body: object, method = "POST"): Promise<Cart> {
  return (await asCustomer<{ cart: Cart }>(`/store/carts/${id}${path}`, { method, body })).cart
}

/** Reprices the cart for a country, and says whether that cost it a code. Throws when an item has no price there. */
export async function moveCart(cart: Cart, { region, countryCode }: Market): Promise<boolean> {
  const address = cart.shipping_address
  // Within one region, an address that the shopper has typed stays.
  if (cart.region_id === region.id && (address?.address_1 || address?.country_code === countryCode)) return false
  const moved = await changeCart(cart.id, "", { region_id: region.id, shipping_address: { country_code: countryCode } })
  const codes = (cart.promotions ?? []).filter((promotion) => promotion && !promotion.is_automatic)
  return codes.some(({ id }) => !moved.promotions?.some((kept) => kept?.id === id))
}

/** Gives the visitor's cart, if there is one, to the signed-in customer. Throws when the backend refuses. */
export async function transferCart(): Promise<void> {
  const cart = await retrieveCart()
  if (cart) await changeCart(cart.id, "/customer", {})
}
