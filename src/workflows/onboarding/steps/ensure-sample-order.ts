import type { MedusaContainer } from "@medusajs/framework/types"
import { ONBOARDING_MODULE } from "../../../modules/onboarding"
import type OnboardingModuleService from "../../../modules/onboarding/service"
import { changeState } from "../../../onboarding/guide/change-state"
import { list } from "../../../onboarding/store/list"
import { openRecords, sealRecords } from "../../sample-shop/steps/sample-records"
import { ensureStep } from "../../store-setup/steps/ensure-step"
import { type Order, placeSampleOrder } from "./place-sample-order"

async function orderOf(container: MedusaContainer, cartId: string | null): Promise<Order | undefined> {
  if (!cartId) return undefined
  const [cart] = await list<{ order?: Order | null }>(container, "cart", {
    fields: ["order.id", "order.customer_id"],
    filters: { id: cartId },
  })
  return cart?.order ?? undefined
}

async function record(container: MedusaContainer, kind: "order" | "customer", id: string): Promise<void> {
  const [known] = await container.resolve<OnboardingModuleService>(ONBOARDING_MODULE).listSampleRecords({ id })
  if (!known) await openRecords(container, kind, [{ id, key: id }])
  if (!known?.fingerprint) await sealRecords(container, kind, [id])
}

async function ensureSampleOrder(container: MedusaContainer): Promise<{ id: string }> {
  await changeState(container)
  const { cart_id, product_id } = await container.resolve<OnboardingModuleService>(ONBOARDING_MODULE).getState()
  const order = (await orderOf(container, cart_id)) ?? (await placeSampleOrder(container, product_id))
  await record(container, "order", order.id)
  await record(container, "customer", order.customer_id)
  await changeState(container, () => ({ current_step: "setup_finished", order_id: order.id }))
  return { id: order.id }
}

export const ensureSampleOrderStep = ensureStep<undefined, { id: string }>("ensure-sample-order", ensureSampleOrder)
