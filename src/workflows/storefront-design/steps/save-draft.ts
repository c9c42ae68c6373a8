import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import type { Author, DesignAt } from "../../../modules/storefront-design/types"

type SaveDraftInput = DesignAt & { name?: string; document?: string; author: Author }

export const saveDraftStep = createStep(
  "save-draft",
  async ({ author, ...change }: SaveDraftInput, { container }) => {
    const before = await container.resolve(STOREFRONT_DESIGN_MODULE).saveDraft({ ...change, ...author })
    const { id, name, document, author_id, author_name } = before
    const revision = before.revision + 1
    return new StepResponse({ id, revision }, { id, revision, name, document, author_id, author_name })
  },
  async (before, { container }) => {
    if (before) await container.resolve(STOREFRONT_DESIGN_MODULE).saveDraft(before)
  },
)
