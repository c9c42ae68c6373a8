import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { readNotices } from "../../../../../../carts/promotions/notices"
import { readCart } from "../../../../../../carts/read-cart"
import { findShortages } from "../../../../../../carts/shortages"
import type { CartReview } from "../../../../../../helpers/cart-review"
import { correctCart } from "../../../../../../workflows/carts/correct-cart"

export async function POST({ scope, params }: MedusaRequest, res: MedusaResponse<CartReview>): Promise<void> {
  const stored = await readCart(scope, params.id)
  if (!stored) throw new MedusaError(MedusaError.Types.NOT_FOUND, "This cart was not found, or has been ordered.")
  const { cart, changed } = await correctCart(scope, stored)
  res.json({ changed, notices: await readNotices(scope, cart), shortages: await findShortages(scope, cart.id) })
}
