import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { DesignAt } from "../../modules/storefront-design/types"
import { findAuthorStep } from "./steps/find-author"
import { readVersionStep } from "./steps/read-version"
import { saveDraftStep } from "./steps/save-draft"

export type RestoreDesignVersionInput = DesignAt & { version_id: string; user_id?: string }

/** Restores into the draft. The shop changes only with the next publish. */
export const restoreDesignVersionWorkflow = createWorkflow(
  "restore-design-version",
  function (input: RestoreDesignVersionInput) {
    const author = findAuthorStep({ user_id: input.user_id })
    const version = readVersionStep({ id: input.id, version_id: input.version_id })
    return new WorkflowResponse(
      saveDraftStep({ id: input.id, revision: input.revision, document: version.document, author }),
    )
  },
)
