import type { MedusaContainer } from "@medusajs/framework/types"
import { hasDoubledTax } from "../../carts/doubled-tax"
import { appliedTo } from "../../carts/promotions/applied"
import { judgePromotions } from "../../carts/promotions/lapses"
import { noteRemovals } from "../../carts/promotions/notices"
import { type OpenCart, readCart } from "../../carts/read-cart"
import { planCart } from "../../carts/rounding/plan-cart"
import { unneededShipping } from "../../carts/unneeded-shipping"
import { configuredOptions } from "../../modules/merchant-suite/configured"
import { refreshCartWorkflow } from "./refresh-cart"

export type Corrected = { cart: OpenCart; changed: boolean; notices: string[] }

/** Takes lapsed codes and unneeded shipping off a cart, and rounds it. One that is right is only read. */
export async function correctCart(container: MedusaContainer, cart: OpenCart): Promise<Corrected> {
  const applied = appliedTo(cart)
  const judged = await judgePromotions(container, cart, applied)
  const lapsed = judged.filter(({ lapse }) => lapse)
  const isRenamed = judged.some(({ code, promotion }) => promotion?.code !== code)
  const unneeded_shipping = unneededShipping(cart).map(({ id }) => id)
  const isUnrounded = configuredOptions().features.checkoutRules && planCart(cart) !== null
  const isOutOfStep = cart.payment_collection && Number(cart.payment_collection.amount) !== Number(cart.total)
  const retax = hasDoubledTax(cart)
  const isRight = ![lapsed.length, isRenamed, unneeded_shipping.length, isUnrounded, isOutOfStep, retax].some(Boolean)
  if (isRight) return { cart, changed: false, notices: [] }

  const kept = judged.filter(({ lapse }) => !lapse).flatMap(({ promotion }) => promotion?.code ?? [])
  await refreshCartWorkflow(container).run({
    input: { cart_id: cart.id, unneeded_shipping, retax, promo_codes: lapsed.length ? kept : undefined },
  })
  const corrected = (await readCart(container, cart.id)) ?? cart
  return { cart: corrected, changed: true, notices: await noteRemovals(container, corrected, applied) }
}
