import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import {
  cancelOrderWorkflow,
  deleteCollectionsWorkflow,
  deleteCustomersWorkflow,
  deleteProductCategoriesWorkflow,
  deleteProductsWorkflow,
} from "@medusajs/medusa/core-flows"
import type { SampleKind } from "../../../modules/onboarding/types"

/** Cancelling first gives the reserved stock back. */
export async function deleteOrders(container: MedusaContainer, ids: string[]): Promise<void> {
  const orders = container.resolve(Modules.ORDER)
  for (const id of ids) {
    const { status } = await orders.retrieveOrder(id, { select: ["status"] })
    if (status !== "canceled") await cancelOrderWorkflow(container).run({ input: { order_id: id } })
    await container.resolve(ContainerRegistrationKeys.LINK).delete({ [Modules.ORDER]: { order_id: id } })
    await orders.softDeleteOrders([id])
  }
}

export const DELETE_SAMPLES: Record<SampleKind, (container: MedusaContainer, ids: string[]) => Promise<unknown>> = {
  order: deleteOrders,
  customer: (container, ids) => deleteCustomersWorkflow(container).run({ input: { ids } }),
  product: (container, ids) => deleteProductsWorkflow(container).run({ input: { ids } }),
  collection: (container, ids) => deleteCollectionsWorkflow(container).run({ input: { ids } }),
  category: (container, ids) => deleteProductCategoriesWorkflow(container).run({ input: ids }),
}
