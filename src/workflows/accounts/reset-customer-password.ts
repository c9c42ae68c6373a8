import { MedusaError, Modules } from "@medusajs/framework/utils"
import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { isStaff, providerIdentityOf } from "../../providers/facebook-auth/identity"
import { FACEBOOK } from "../../providers/facebook-auth/options"
import { EMAILPASS, findIdentityByLogin } from "./lookups"
import { resetPauseKey } from "./reset-pause"
import { removeLoginStep } from "./steps/remove-login"

type ResetInput = { entity_id: string; password: string; signed_in_identity_id?: string }

/**
 * Nobody proves an email at sign-up, so a stranger may have opened this account and connected their own Facebook.
 * The connection stays only when the owner of the mailbox is signed in to the account as well.
 */
const checkPasswordResetStep = createStep("check-password-reset", async (input: ResetInput, { container }) => {
  const identity = await findIdentityByLogin(container, EMAILPASS, input.entity_id)
  if (!identity || isStaff(identity)) throw new MedusaError(MedusaError.Types.UNAUTHORIZED, "Invalid token")
  const doubtful = identity.id === input.signed_in_identity_id ? undefined : providerIdentityOf(identity, FACEBOOK)
  return new StepResponse({ login_id: doubtful?.id, facebook_disconnected: Boolean(doubtful) })
})

const setPasswordStep = createStep("set-password", async ({ entity_id, password }: ResetInput, { container }) => {
  const { success, error } = await container.resolve(Modules.AUTH).updateProvider(EMAILPASS, { entity_id, password })
  if (!success) throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, `The password was not saved: ${error}`)
  await container.resolve(Modules.CACHE).invalidate(resetPauseKey(entity_id))
  return new StepResponse(undefined)
})

export const resetCustomerPasswordWorkflow = createWorkflow("reset-customer-password", (input: ResetInput) => {
  const check = checkPasswordResetStep(input)
  removeLoginStep({ id: check.login_id })
  setPasswordStep(input)
  return new WorkflowResponse({ facebook_disconnected: check.facebook_disconnected })
})
