import { isDeepStrictEqual } from "node:util"
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { ONBOARDING_MODULE } from "../../modules/onboarding"
import type OnboardingModuleService from "../../modules/onboarding/service"
import type { State } from "../../modules/onboarding/service"
import type { Status } from "../api-types"
import { catchUp } from "./catch-up"

export type Change = Partial<Omit<State, "id">>

/** Brings the state up to date and applies a change to it, one caller at a time. Every write goes through here. */
export function changeState(
  container: MedusaContainer,
  change: (state: State) => Change = () => ({}),
): Promise<Status> {
  const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
  const job = async (): Promise<Status> => {
    const stored = await onboarding.getState()
    const current = await catchUp(container, stored)
    const next = { ...current, ...change(current) }
    const { id, current_step, is_complete, product_id, order_id, cart_id, counts_from } = next
    const status = { id, current_step, is_complete, product_id, order_id }
    if (!isDeepStrictEqual(next, { ...stored }))
      await onboarding.updateOnboardingStates({ ...status, cart_id, counts_from })
    return status
  }
  return container.resolve(Modules.LOCKING).execute("onboarding:state", job, { timeout: 30 })
}
