import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"

export const deleteDesignStep = createStep(
  "delete-design",
  async ({ id }: { id: string }, { container }) => {
    await container.resolve(STOREFRONT_DESIGN_MODULE).removeDesign(id)
    return new StepResponse(undefined, id)
  },
  async (id, { container }) => {
    if (id) await container.resolve(STOREFRONT_DESIGN_MODULE).restoreStorefrontDesigns(id)
  },
)
