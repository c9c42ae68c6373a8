import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"

export const deleteDesignStep = createStep(
  "delete-design",
  async ({ id }: { id: string }, { container }) => {
    const cancelled = await container.resolve(STOREFRONT_DESIGN_MODULE).removeDesign(id)
    return new StepResponse(undefined, { id, cancelled })
  },
  async (change, { container }) => {
    if (!change) return
    const designs = container.resolve(STOREFRONT_DESIGN_MODULE)
    await designs.restoreStorefrontDesigns(change.id)
    await designs.replaceSchedule(change.id, change.cancelled)
  },
)
