import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { emitEventStep } from "@medusajs/medusa/core-flows"
import { DESIGN_PUBLISHED_EVENT } from "../../modules/storefront-design/constants"
import type { DesignAt } from "../../modules/storefront-design/types"
import { findAuthorStep } from "./steps/find-author"
import { prepareReleaseStep } from "./steps/prepare-release"
import { publishReleaseStep } from "./steps/publish-release"

export type PublishDesignInput = DesignAt & { user_id?: string }

export const publishDesignWorkflow = createWorkflow("publish-design", function (input: PublishDesignInput) {
  const author = findAuthorStep({ user_id: input.user_id })
  const release = prepareReleaseStep({ id: input.id, revision: input.revision, author })
  const validate = createHook("validate", { id: input.id, document: release.document })
  const published = publishReleaseStep({ id: input.id, revision: input.revision, release })
  emitEventStep({ eventName: DESIGN_PUBLISHED_EVENT, data: published })
  return new WorkflowResponse(published, { hooks: [validate] })
})
