import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import { checksumOf } from "../../../modules/storefront-design/checksum"
import type { Author } from "../../../modules/storefront-design/types"

export const createDesignStep = createStep(
  "create-design",
  async ({ name, document, author }: { name: string; document: string; author: Author }, { container }) => {
    const { id } = await container
      .resolve(STOREFRONT_DESIGN_MODULE)
      .createStorefrontDesigns({ name, document, checksum: checksumOf(document), saved_at: new Date(), ...author })
    return new StepResponse({ id }, id)
  },
  async (id, { container }) => {
    if (id) await container.resolve(STOREFRONT_DESIGN_MODULE).deleteStorefrontDesigns(id)
  },
)
