import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"

export const cancelScheduleStep = createStep(
  "cancel-schedule",
  async ({ id }: { id: string }, { container }) => {
    const replaced = await container.resolve(STOREFRONT_DESIGN_MODULE).replaceSchedule(id, null)
    return new StepResponse(undefined, { id, replaced })
  },
  async (change, { container }) => {
    if (change) await container.resolve(STOREFRONT_DESIGN_MODULE).replaceSchedule(change.id, change.replaced)
  },
)
