import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { ReserveVariantInventoryStepInput } from "@medusajs/medusa/core-flows"
import { erpnextOf } from "../../../erpnext/resolve"

type Stocked = {
  inventory_item_id: string
  required_quantity: number
  inventory: { location_levels: { location_id: string }[] }
}
type Line = { id: string; quantity: number; variant?: { manage_inventory: boolean; inventory_items: Stocked[] } | null }

const STOCK = "items.variant.inventory_items"

/** The merchant has offered these units, so they are reserved even beyond the stock. */
export const planReservationsStep = createStep("plan-reservations", async ({ id }: { id: string }, { container }) => {
  const { stock_location_id } = await erpnextOf(container).getSettings()
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "order",
    fields: [
      "items.*",
      "items.variant.manage_inventory",
      `${STOCK}.*`,
      `${STOCK}.inventory.location_levels.location_id`,
    ],
    filters: { id },
  })
  const items = (data[0].items as Line[]).flatMap((line) =>
    (line.variant?.manage_inventory ? line.variant.inventory_items : []).flatMap(
      ({ inventory, inventory_item_id, required_quantity }) => {
        const places = inventory.location_levels.map((level) => level.location_id)
        const place = places.find((each) => each === stock_location_id) ?? places[0]
        const reservation = { id: line.id, quantity: Number(line.quantity), inventory_item_id, required_quantity }
        return place ? [{ ...reservation, allow_backorder: true, location_ids: [place] }] : []
      },
    ),
  )
  return new StepResponse<ReserveVariantInventoryStepInput>({ items })
})
