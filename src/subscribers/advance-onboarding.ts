import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { coalesce } from "../helpers/coalesce"
import { ONBOARDING_MODULE } from "../modules/onboarding"
import type OnboardingModuleService from "../modules/onboarding/service"
import { changeState } from "../onboarding/guide/change-state"

export default async function advanceOnboarding({ event, container }: SubscriberArgs): Promise<void> {
  // An import sends one event for each product.
  await coalesce(`onboarding:${event.name}`, async () => {
    const state = await container.resolve<OnboardingModuleService>(ONBOARDING_MODULE).getState()
    if (state.is_complete || state.current_step === "setup_finished") return
    if (event.name === "product.created" && state.product_id) return
    await changeState(container)
  })
}

export const config: SubscriberConfig = { event: ["product.created", "product.deleted", "order.placed"] }
