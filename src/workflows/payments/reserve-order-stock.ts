import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { confirmVariantInventoryWorkflow, reserveInventoryStep } from "@medusajs/medusa/core-flows"
import type { ConfirmVariantInventoryWorkflowInputDTO as Wanted } from "@medusajs/framework/types"

type Item = { id: string; variant_id: string; quantity: number; variant?: Wanted["variants"][number] | null }

const LEVELS = "inventory_items.inventory.location_levels"
const VARIANT = ["*", "inventory_items.*", `${LEVELS}.*`, `${LEVELS}.stock_locations.sales_channels.id`]

const reserveOrderStockWorkflow = createWorkflow("reserve-order-stock", (input: Wanted) => {
  reserveInventoryStep(confirmVariantInventoryWorkflow.runAsStep({ input }))
})

/** As completing a cart does, unless the order has its reservations. Medusa makes them all in one write. */
export async function reserveOrderStock(container: MedusaContainer, orderId: string): Promise<void> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "order",
    fields: ["sales_channel_id", "items.*", "items.detail.*", ...VARIANT.map((field) => `items.variant.${field}`)],
    filters: { id: orderId },
  })
  const [{ sales_channel_id, items }] = data as { sales_channel_id: string; items: Item[] }[]
  const reserved = await container
    .resolve(Modules.INVENTORY)
    .listReservationItems({ line_item_id: items.map(({ id }) => id) })
  const stocked = items.filter(({ variant }) => variant?.manage_inventory)
  if (reserved.length || !stocked.length) return
  const input = {
    sales_channel_id,
    variants: stocked.flatMap(({ variant }) => variant ?? []),
    items: stocked.map(({ id, variant_id, quantity }) => ({ id, variant_id, quantity: Number(quantity) })),
  }
  await reserveOrderStockWorkflow(container).run({ input })
}
