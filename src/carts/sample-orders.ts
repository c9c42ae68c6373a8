import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { ONBOARDING_MODULE } from "../modules/onboarding"
import type OnboardingModuleService from "../modules/onboarding/service"

type Marked = { id: string; metadata?: Record<string, unknown> | null }

/**
 * The ids of the sample orders among these. A cart's metadata becomes its order's, and a shopper can write it. So the
 * mark counts only on the setup guide's own orders, and on those that were made without a cart.
 */
export async function findSampleOrders(container: MedusaContainer, orders: Marked[]): Promise<Set<string>> {
  const marked = orders.filter(({ metadata }) => metadata?.sample === true).map(({ id }) => id)
  if (!marked.length) return new Set()
  const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
  const { data: links } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "order_cart", fields: ["order_id", "cart_id"], filters: { order_id: marked } })
  // The guide notes its cart before it places the order, and the order afterwards.
  const guides = await onboarding.listOnboardingStates()
  const records = await onboarding.listSampleRecords({ id: marked })
  const fromShoppers = links.filter(
    ({ order_id, cart_id }) =>
      !guides.some((guide) => guide.cart_id === cart_id) && !records.some(({ id }) => id === order_id),
  )
  return new Set(marked.filter((id) => !fromShoppers.some(({ order_id }) => order_id === id)))
}
