import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { completeCartWorkflow } from "@medusajs/medusa/core-flows"
import { changeState } from "../../../onboarding/guide/change-state"
import { planPurchase } from "../../../onboarding/readiness/plan-purchase"
import type { ProblemCode } from "../../../onboarding/readiness/types"
import { list } from "../../../onboarding/store/list"
import { select } from "../../../database/select"
import { deleteOrders } from "../../sample-shop/steps/delete-samples"
import { fillSampleCart, SAMPLE_EMAIL } from "./fill-sample-cart"

export type Order = { id: string; customer_id: string }

// These stop a real customer in the store API, ahead of the cart workflows. A sample must not get past them either.
const STOREFRONT_ONLY: ProblemCode[] = [
  "no_key",
  "key_without_channel",
  "key_with_many_channels",
  "outside_channels",
  "outside_this_channel",
]

// Checkout saves the order before it links it to its cart, so a kill in between leaves one that belongs to nothing.
async function deleteStrayOrders(container: MedusaContainer): Promise<void> {
  const sql = `select id from "order" o where deleted_at is null and email = :email and metadata->>'sample' = 'true'
    and not exists (select from order_cart where order_id = o.id)`
  const strays = await select<{ id: string }>(container, sql, { email: SAMPLE_EMAIL })
  await deleteOrders(
    container,
    strays.map(({ id }) => id),
  )
}

async function anyProductId(container: MedusaContainer): Promise<string | undefined> {
  const sql = `select id from product where deleted_at is null and status = 'published'
    order by metadata->>'sample' is distinct from 'true', id limit 1`
  return (await select<{ id: string }>(container, sql, {})).at(0)?.id
}

/** Buys the wanted product, or any, a sample first. If that fails, the error names what the readiness checks found in the way. */
export async function placeSampleOrder(container: MedusaContainer, wanted: string | null): Promise<Order> {
  const productId = wanted ?? (await anyProductId(container))
  if (!productId) {
    throw new MedusaError(
      MedusaError.Types.NOT_ALLOWED,
      "A sample order needs a product. Create your own or the sample product first.",
    )
  }
  const plan = await planPurchase(container, productId)
  const obstacles = new MedusaError(
    MedusaError.Types.NOT_ALLOWED,
    plan.problems.map(({ message }) => message).join(" "),
  )
  if (plan.problems.some(({ code }) => STOREFRONT_ONLY.includes(code))) throw obstacles

  await deleteStrayOrders(container)
  try {
    const cart_id = await fillSampleCart(container, productId, plan)
    await changeState(container, () => ({ cart_id }))
    const { result } = await completeCartWorkflow(container).run({ input: { id: cart_id } })
    const [order] = await list<Order>(container, "order", { fields: ["id", "customer_id"], filters: { id: result.id } })
    return order
  } catch (error) {
    throw plan.problems.length ? obstacles : error
  }
}
