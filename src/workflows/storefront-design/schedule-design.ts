import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { DesignAt } from "../../modules/storefront-design/types"
import { findAuthorStep } from "./steps/find-author"
import { prepareReleaseStep } from "./steps/prepare-release"
import { scheduleReleaseStep } from "./steps/schedule-release"

export type ScheduleDesignInput = DesignAt & { publish_at: string; user_id?: string }

export const scheduleDesignWorkflow = createWorkflow("schedule-design", function (input: ScheduleDesignInput) {
  const author = findAuthorStep({ user_id: input.user_id })
  const release = prepareReleaseStep({ id: input.id, revision: input.revision, author })
  const validate = createHook("validate", { id: input.id, document: release.document })
  scheduleReleaseStep({ id: input.id, revision: input.revision, release, publish_at: input.publish_at })
  return new WorkflowResponse({ id: input.id }, { hooks: [validate] })
})
