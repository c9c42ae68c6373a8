import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { forKeys } from "../../helpers/lists"
import type { OpenCart } from "../read-cart"
import { planCart } from "./plan-cart"

type Ids = { added: string[]; removed: string[] }

/** Medusa makes a promotion's adjustments anew on every change, and undoes that itself. */
export type RoundingUndo = { itemTaxes: Ids; shippingTaxes: Ids; adjustments: Ids }

const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => id)

/** The caller holds the cart's lock, and refreshes its payment collection afterwards. */
export async function roundCart(container: MedusaContainer, cart: OpenCart): Promise<RoundingUndo | null> {
  const plan = planCart(cart)
  if (!plan) return null
  const { items, shipping, prices } = plan
  const carts = container.resolve(Modules.CART)

  const itemTaxes = items.flatMap((line) => line.removeTaxLines)
  const shippingTaxes = shipping.flatMap((line) => line.removeTaxLines)
  const adjustments = items.flatMap((line) => line.removeAdjustments)
  const shippingAdjustments = shipping.flatMap((line) => line.removeAdjustments)
  if (itemTaxes.length) await carts.softDeleteLineItemTaxLines(itemTaxes)
  if (shippingTaxes.length) await carts.softDeleteShippingMethodTaxLines(shippingTaxes)
  if (adjustments.length) await carts.softDeleteLineItemAdjustments(adjustments)
  if (shippingAdjustments.length) await carts.softDeleteShippingMethodAdjustments(shippingAdjustments)

  await forKeys(prices, (rows) => carts.updateShippingMethods(rows))
  await forKeys(
    shipping.flatMap((line) =>
      line.saveAdjustments.map(({ id, amount }) => ({ id: id!, amount, shipping_method_id: line.id })),
    ),
    (rows) => carts.upsertShippingMethodAdjustments(rows),
  )
  const saved = await forKeys(
    items.flatMap((line) => line.saveAdjustments.map((each) => ({ ...each, item_id: line.id }))),
    (rows) => carts.upsertLineItemAdjustments(rows),
  )
  const addedToItems = await forKeys(
    items.flatMap((line) => line.addTaxLines.map((each) => ({ ...each, item_id: line.id }))),
    (rows) => carts.upsertLineItemTaxLines(rows),
  )
  const addedToShipping = await forKeys(
    shipping.flatMap((line) => line.addTaxLines.map((each) => ({ ...each, shipping_method_id: line.id }))),
    (rows) => carts.upsertShippingMethodTaxLines(rows),
  )
  const known = idsOf(cart.items.flatMap((item) => item.adjustments ?? []))
  return {
    itemTaxes: { added: idsOf(addedToItems), removed: itemTaxes },
    shippingTaxes: { added: idsOf(addedToShipping), removed: shippingTaxes },
    adjustments: { added: idsOf(saved).filter((id) => !known.includes(id)), removed: adjustments },
  }
}

export async function undoRounding(container: MedusaContainer, undo: RoundingUndo): Promise<void> {
  const carts = container.resolve(Modules.CART)
  const { itemTaxes, shippingTaxes, adjustments } = undo
  if (itemTaxes.added.length) await carts.deleteLineItemTaxLines(itemTaxes.added)
  if (itemTaxes.removed.length) await carts.restoreLineItemTaxLines(itemTaxes.removed)
  if (shippingTaxes.added.length) await carts.deleteShippingMethodTaxLines(shippingTaxes.added)
  if (shippingTaxes.removed.length) await carts.restoreShippingMethodTaxLines(shippingTaxes.removed)
  if (adjustments.added.length) await carts.deleteLineItemAdjustments(adjustments.added)
  if (adjustments.removed.length) await carts.restoreLineItemAdjustments(adjustments.removed)
}
