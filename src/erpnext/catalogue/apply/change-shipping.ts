import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { forKeys } from "../../../helpers/lists"
import { ordersOfLines, readOrderLines } from "../../stock/open-orders"
import type { ProductPlan } from "../plan/product-plan"

async function changeCartLines(
  container: MedusaContainer,
  productIds: string[],
  requires_shipping: boolean,
): Promise<void> {
  for (const product_id of productIds)
    await container.resolve(Modules.CART).updateLineItems({ product_id }, { requires_shipping })
}

async function unshipOpenOrders(container: MedusaContainer, productIds: string[]): Promise<void> {
  const orders = container.resolve(Modules.ORDER)
  const sold = await forKeys(productIds, (product_id) => orders.listOrderLineItems({ product_id }, { select: ["id"] }))
  const ids = new Set(sold.map(({ id }) => id))
  const lines = await readOrderLines(container, await ordersOfLines(container, [...ids]))
  const open = lines.filter(({ id, ordered, fulfilled }) => ids.has(id) && ordered > fulfilled)
  if (open.length)
    await orders.updateOrderLineItems(open.map(({ id }) => ({ selector: { id }, data: { requires_shipping: false } })))
}

/**
 * A line remembers whether it needs shipping. Medusa can neither complete nor fulfil one that does when its product
 * has no shipping profile, so open carts and orders follow a product that becomes a service, and carts the way back.
 */
export async function changeShipping(container: MedusaContainer, plans: ProductPlan[]): Promise<void> {
  const idsOf = (some: ProductPlan[]): string[] => some.map(({ match }) => match.product!.id)
  const services = idsOf(plans.filter(({ changes }) => changes.shipping_profile_id === null))
  const goods = idsOf(plans.filter(({ changes, task }) => changes.shipping_profile_id && task.applied?.isService))
  await unshipOpenOrders(container, services)
  await changeCartLines(container, services, false)
  await changeCartLines(container, goods, true)
}
