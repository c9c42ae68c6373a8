import type { LinkDefinition } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules, OrderWorkflowEvents } from "@medusajs/framework/utils"
import { cancelOrderWorkflow } from "@medusajs/medusa/core-flows"
import { readCheckout } from "../../payments/read-checkout"
import { isCommitted } from "../../providers/stripe/release"
import type { Attempt } from "./attempt"
import { isRefusal } from "./refusal"
import { reserveOrderStock } from "./reserve-order-stock"

// Medusa completes a cart in several writes: the order, then its links and reservations, and last its payment.
// It does not resume after a crash. A second try would make a second order, or take the half-made one for finished.

/** A cart's metadata becomes its order's, and is all that ties the two together until they are linked. */
export async function markCart({ container, checkout: { cart } }: Attempt): Promise<void> {
  if (cart && cart.metadata?.cart_id !== cart.id)
    await container.resolve(Modules.CART).updateCarts(cart.id, { metadata: { ...cart.metadata, cart_id: cart.id } })
}

async function findOrder({ container, checkout: { cart, session } }: Attempt): Promise<string | undefined> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const { data: links } = await query.graph({
    entity: "order_cart",
    fields: ["order_id"],
    filters: { cart_id: cart!.id },
  })
  if (links.length || cart!.metadata?.cart_id !== cart!.id) return links[0]?.order_id
  const { data: orders } = await query.graph({
    entity: "order",
    fields: ["id", "metadata", "cart.id"],
    filters: { customer_id: cart!.customer_id, status: "pending", created_at: { $gte: session.created_at } },
  })
  return orders.find((order) => order.metadata?.cart_id === cart!.id && !order.cart)?.id
}

function linksOf({ checkout }: Attempt, order_id: string): LinkDefinition[] {
  return [
    { [Modules.ORDER]: { order_id }, [Modules.CART]: { cart_id: checkout.cart!.id } },
    { [Modules.ORDER]: { order_id }, [Modules.PAYMENT]: { payment_collection_id: checkout.id } },
  ]
}

/** It is cancelled and not deleted, because ERPNext may have it by now. The shopper gets their cart back. */
async function abandon(attempt: Attempt, order_id: string): Promise<void> {
  const { container, checkout } = attempt
  await container.resolve(Modules.CART).updateCarts(checkout.cart!.id, { completed_at: null } as object)
  await container.resolve(ContainerRegistrationKeys.LINK).dismiss(linksOf(attempt, order_id))
  await container.resolve(Modules.ORDER).updateOrders(order_id, { no_notification: true } as object)
  await cancelOrderWorkflow(container).run({ input: { order_id } })
}

/** Says whether the cart has its order now. */
export async function finishBegunOrder(attempt: Attempt): Promise<boolean> {
  const { container, checkout, intent } = attempt
  const orderId = await findOrder(attempt)
  if (!orderId) return false
  const { session, order } = (await readCheckout(container, checkout.id)) ?? checkout
  if (session.payment || session.status === "pending_authorization" || (order && order.status !== "pending"))
    return true

  try {
    if (!isCommitted(intent)) return await abandon(attempt, orderId).then(() => false)
    await reserveOrderStock(container, orderId)
  } catch (error) {
    if (isRefusal(error) && isCommitted(intent)) await abandon(attempt, orderId)
    throw error
  }
  await container.resolve(ContainerRegistrationKeys.LINK).create(linksOf(attempt, orderId))
  await container.resolve(Modules.CART).updateCarts(checkout.cart!.id, { completed_at: new Date() })
  await container.resolve(Modules.PAYMENT).authorizePaymentSession(session.id, {})
  await container.resolve(Modules.EVENT_BUS).emit({ name: OrderWorkflowEvents.PLACED, data: { id: orderId } })
  return true
}
