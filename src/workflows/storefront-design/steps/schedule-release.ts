import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import type { DesignAt, Release } from "../../../modules/storefront-design/types"

export const scheduleReleaseStep = createStep(
  "schedule-release",
  async (input: DesignAt & { release: Release; publish_at: string }, { container }) => {
    const designs = container.resolve(STOREFRONT_DESIGN_MODULE)
    const replaced = await designs.scheduleRelease({ ...input, publish_at: new Date(input.publish_at) })
    return new StepResponse(undefined, { id: input.id, replaced })
  },
  async (change, { container }) => {
    if (change) await container.resolve(STOREFRONT_DESIGN_MODULE).replaceSchedule(change.id, change.replaced)
  },
)
