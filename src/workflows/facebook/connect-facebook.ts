import { createWorkflow, transform, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, releaseLockStep } from "@medusajs/medusa/core-flows"
import { addLoginStep } from "../accounts/steps/add-login"
import { removeIdentityStep } from "../accounts/steps/remove-identity"
import { profileLock } from "./profile-lock"
import { planConnectionStep, type ConnectInput } from "./steps/plan-connection"

export const connectFacebookWorkflow = createWorkflow("connect-facebook", (input: ConnectInput) => {
  const lock = transform(input, ({ profile }) => profileLock({ facebook_id: profile.id }))
  // Two tabs could otherwise connect two different profiles to one account.
  const accountKey = transform(input, ({ auth_identity_id }) => `facebook:connect:${auth_identity_id}`)
  acquireLockStep({ key: accountKey, timeout: 30, ttl: 60 }).config({ name: "lock-account" })
  acquireLockStep(lock)
  const plan = planConnectionStep(input)
  removeIdentityStep({ id: plan.unclaimed_identity_id })
  addLoginStep(plan.add)
  releaseLockStep(lock)
  releaseLockStep({ key: accountKey }).config({ name: "unlock-account" })
  return new WorkflowResponse(undefined)
})
