import { Modules } from "@medusajs/framework/utils"
import {
  createStep,
  createWorkflow,
  StepResponse,
  transform,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { profileMetadata } from "../../providers/facebook-auth/identity"
import { removeLoginStep } from "../accounts/steps/remove-login"
import { profileLock } from "./profile-lock"
import { findConnectionStep, type MetaRequest } from "./steps/find-connection"

const revokeLoginStep = createStep("revoke-login", async ({ id }: { id?: string }, { container }) => {
  if (id) {
    await container.resolve(Modules.AUTH).updateProviderIdentities({
      id,
      user_metadata: profileMetadata({}),
      provider_metadata: { revoked_at: new Date().toISOString() },
    })
  }
  return new StepResponse(undefined)
})

/** The person removed the app on Facebook. A last way in keeps its bare id, so that they can come back with it. */
export const deauthorizeFacebookWorkflow = createWorkflow("deauthorize-facebook", (input: MetaRequest) => {
  const lock = transform(input, profileLock)
  acquireLockStep(lock)
  const plan = transform(findConnectionStep(input), ({ connection }): { revoke?: string; remove?: string } =>
    connection?.is_only_way_in ? { revoke: connection.login_id } : { remove: connection?.login_id },
  )
  removeLoginStep({ id: plan.remove })
  revokeLoginStep({ id: plan.revoke })
  releaseLockStep(lock)
  return new WorkflowResponse(undefined)
})
