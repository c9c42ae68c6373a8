import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"

export const readVersionStep = createStep(
  "read-version",
  async ({ id, version_id }: { id: string; version_id: string }, { container }) => {
    const { document } = await container.resolve(STOREFRONT_DESIGN_MODULE).retrieveVersionOf(id, version_id)
    return new StepResponse({ document })
  },
)
