import type { CartReview } from "@helpers/cart-review"
import { asCustomer } from "../session"
import type { Cart } from "./cart"

const UNREVIEWED: CartReview = { changed: false, notices: [], shortages: [] }

/**
 * Has the backend bring the cart up to date. A cart that it will not review, because it is paid or the backend's
 * checkout feature is off, is shown as it is.
 */
export async function reviewCart(cart: Cart): Promise<CartReview & { cart: Cart }> {
  const review = await asCustomer<CartReview>(`/store/checkout/carts/${cart.id}/review`, {
    method: "POST",
    body: {},
  }).catch(() => UNREVIEWED)
  return { ...review, ...(review.changed ? await asCustomer<{ cart: Cart }>(`/store/carts/${cart.id}`) : { cart }) }
}
