import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { DesignAt } from "../../modules/storefront-design/types"
import { findAuthorStep } from "./steps/find-author"
import { saveDraftStep } from "./steps/save-draft"

/** `document` is the JSON text of what `toDesign` answers. */
export type SaveDesignInput = DesignAt & { name?: string; document?: string; user_id?: string }

export const saveDesignWorkflow = createWorkflow("save-design", function (input: SaveDesignInput) {
  const author = findAuthorStep({ user_id: input.user_id })
  return new WorkflowResponse(
    saveDraftStep({ id: input.id, revision: input.revision, name: input.name, document: input.document, author }),
  )
})
