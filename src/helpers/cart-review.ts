/** A line that the stock cannot fill. `available` is how many of it can be ordered. */
export type Shortage = { line_id: string; title: string; available: number }

/** The answer of `POST /store/checkout/carts/:id/review`. */
export type CartReview = {
  /** Whether the review changed the cart, so that it must be read again. */
  changed: boolean
  /** Sentences for the shopper about what has been taken off the cart. */
  notices: string[]
  shortages: Shortage[]
}
