import { unstable_rethrow } from "next/navigation"
import { statusOf } from "../backend"
import { messageOf, warn } from "../log"

export const CART_GONE = "This cart has been ordered or has expired. Reload the page to start a new one."
const TOO_MANY = "Too many attempts. Try again in a few minutes."

/** The backend's messages name ids and tables, so shoppers get these instead. */
const KNOWN: [RegExp, string][] = [
  [/already completed|cart.* not found/i, CART_GONE],
  [/inventory|stock/i, "There is not enough in stock. Lower the quantity, or remove the item from your cart."],
  [/shipping (?:option|profile|method)/i, "That delivery option no longer suits your cart. Choose delivery again."],
  [
    /do(?:es)? not have a price/i,
    "An item in your cart is not sold in this country. Remove it, or change the country.",
  ],
  [
    /not published|variant.* not (?:found|exist)/i,
    "An item is no longer available. Reload the page, and remove it if it is in your cart.",
  ],
  [/line ?item.* not found/i, "That item is no longer in your cart. Reload the page."],
  [/not within region/i, "We do not deliver this cart to that country. Choose another one."],
  [
    /"customer_email" is required/,
    "That code needs your email address. Enter it at checkout, then apply the code again.",
  ],
  [/"customer_id" is required/, "Sign in to use that code."],
  [/promotion/i, "That code is not valid. Check it and try again."],
  [/payment/i, "The payment could not be set up. Choose the payment method again."],
]

/** What to tell a shopper about a failed call. */
export function explain(error: unknown): string {
  unstable_rethrow(error)
  // The backend says how long to wait. A proxy's own 429 does not.
  if (statusOf(error) === 429) return messageOf(error).startsWith("Too many attempts.") ? messageOf(error) : TOO_MANY
  // The suite's own sentences for shoppers quote an item or a code. Medusa's never use these marks.
  if (statusOf(error) === 400 && messageOf(error).includes("“")) return messageOf(error)
  const known = statusOf(error) && KNOWN.find(([pattern]) => pattern.test(messageOf(error)))
  if (known) return known[1]
  warn(`A shopper's request failed: ${messageOf(error).replace(/cart_\w+/g, "cart")}`)
  return statusOf(error)
    ? "That did not work. Try again in a moment."
    : "We cannot reach the shop right now. Try again in a moment."
}
