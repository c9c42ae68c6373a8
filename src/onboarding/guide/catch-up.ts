import type { MedusaContainer } from "@medusajs/framework/types"
import type { State } from "../../modules/onboarding/service"
import { list } from "../store/list"
import { select } from "../../database/select"

type Made = { id: string; created_at: Date }

const NOT_A_SAMPLE = "metadata->>'sample' is distinct from 'true'"

async function newest(
  container: MedusaContainer,
  table: string,
  condition: string,
  since: Date | null,
): Promise<Made | undefined> {
  const sql = `select id, created_at from "${table}"
    where deleted_at is null and ${condition} and created_at >= :since order by created_at desc limit 1`
  return (await select<Made>(container, sql, { since: new Date(since ?? 0).toISOString() })).at(0)
}

function newestOrder(container: MedusaContainer, since: Date | null): Promise<Made | undefined> {
  return newest(container, "order", `not is_draft_order and ${NOT_A_SAMPLE}`, since)
}

async function isGone(container: MedusaContainer, entity: string, id: string | null): Promise<boolean> {
  return id !== null && !(await list(container, entity, { fields: ["id"], filters: { id } })).length
}

function needsProduct({ current_step }: State): boolean {
  return current_step === "preview_product" || current_step === "create_order"
}

/** The state as it should be, given what the merchant has made or deleted elsewhere. */
export async function catchUp(container: MedusaContainer, stored: State): Promise<State> {
  const state = { ...stored }
  if (state.current_step === null && state.is_complete) return state
  if (state.current_step === null && !state.counts_from && (await newestOrder(container, null))) {
    return { ...state, current_step: "setup_finished", is_complete: true }
  }

  if (await isGone(container, "order", state.order_id)) Object.assign(state, { order_id: null, cart_id: null })
  if (await isGone(container, "product", state.product_id)) {
    state.product_id = null
    // An order that was placed before the product went still finishes the guide.
    if (needsProduct(state) && !(await newestOrder(container, state.counts_from))) state.current_step = "create_product"
  }
  if (state.current_step === null || state.current_step === "create_product") {
    const product = await newest(container, "product", NOT_A_SAMPLE, state.counts_from)
    if (product)
      Object.assign(state, { current_step: "preview_product", product_id: product.id, counts_from: product.created_at })
  }
  if (needsProduct(state)) {
    const order = await newestOrder(container, state.counts_from)
    if (order) Object.assign(state, { current_step: "setup_finished", order_id: order.id })
  }
  return state
}
