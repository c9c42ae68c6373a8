import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { createDesignStep } from "./steps/create-design"
import { findAuthorStep } from "./steps/find-author"

/** `document` is the JSON text of what `toDesign` answers. */
export type CreateDesignInput = { name: string; document: string; user_id?: string }

export const createDesignWorkflow = createWorkflow("create-design", function (input: CreateDesignInput) {
  const author = findAuthorStep({ user_id: input.user_id })
  return new WorkflowResponse(createDesignStep({ name: input.name, document: input.document, author }))
})
