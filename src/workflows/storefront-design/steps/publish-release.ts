import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import type { DesignAt, Release } from "../../../modules/storefront-design/types"
import { announceLiveDesign } from "../announce-live-design"

export const publishReleaseStep = createStep(
  "publish-release",
  async (input: DesignAt & { release: Release }, { container }) => {
    const publication = await container.resolve(STOREFRONT_DESIGN_MODULE).publishRelease(input)
    await announceLiveDesign(container)
    return new StepResponse({ id: publication.design_id, version_id: publication.version_id }, publication)
  },
  async (publication, { container }) => {
    if (!publication) return
    await container.resolve(STOREFRONT_DESIGN_MODULE).undoPublication(publication)
    await announceLiveDesign(container)
  },
)
