import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import type { Status, StatusUpdate } from "../api-types"
import { list } from "../store/list"
import { changeState } from "./change-state"

export async function updateGuide(container: MedusaContainer, input: StatusUpdate): Promise<Status> {
  const { from_step, ...update } = input
  if (
    update.product_id &&
    !(await list(container, "product", { fields: ["id"], filters: { id: update.product_id } })).length
  ) {
    throw new MedusaError(
      MedusaError.Types.INVALID_DATA,
      `product_id: there is no product with the id ${update.product_id}.`,
    )
  }
  return changeState(container, (state) => {
    if (from_step !== undefined && from_step !== state.current_step) return {}
    // Without a new starting point, old products and orders would at once undo a move back.
    const isMoved = update.current_step !== undefined || (update.is_complete === false && !state.counts_from)
    return { ...update, ...(isMoved && { counts_from: new Date() }) }
  })
}

export function restartGuide(container: MedusaContainer): Promise<Status> {
  return changeState(container, () => ({
    current_step: "create_product",
    is_complete: false,
    product_id: null,
    order_id: null,
    cart_id: null,
    counts_from: new Date(),
  }))
}
