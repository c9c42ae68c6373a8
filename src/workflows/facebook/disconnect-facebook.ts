import { MedusaError } from "@medusajs/framework/utils"
import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { providerIdentityOf } from "../../providers/facebook-auth/identity"
import { FACEBOOK } from "../../providers/facebook-auth/options"
import { findIdentity, waysIn } from "../accounts/lookups"
import { removeLoginStep } from "../accounts/steps/remove-login"

type DisconnectInput = { auth_identity_id: string }

const checkDisconnectionStep = createStep("check-disconnection", async (input: DisconnectInput, { container }) => {
  const identity = await findIdentity(container, input.auth_identity_id)
  const login = identity && providerIdentityOf(identity, FACEBOOK)
  if (login && waysIn(identity).length === 1) {
    throw new MedusaError(
      MedusaError.Types.NOT_ALLOWED,
      "Facebook is your only way to sign in. Set a password first, then disconnect it.",
    )
  }
  return new StepResponse({ id: login?.id })
})

export const disconnectFacebookWorkflow = createWorkflow("disconnect-facebook", (input: DisconnectInput) => {
  removeLoginStep(checkDisconnectionStep(input))
  return new WorkflowResponse(undefined)
})
