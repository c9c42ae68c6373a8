import { createWorkflow, transform, when, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { acquireLockStep, createCustomerAccountWorkflow, releaseLockStep } from "@medusajs/medusa/core-flows"
import { removeIdentityStep } from "../accounts/steps/remove-identity"
import { profileLock } from "./profile-lock"
import { planSignUpStep, type SignUpInput } from "./steps/plan-sign-up"

/** Creates the customer on a first sign-in. It does nothing on a later one, or while there is no email. */
export const signUpWithFacebookWorkflow = createWorkflow("sign-up-with-facebook", (input: SignUpInput) => {
  const lock = transform(input, profileLock)
  acquireLockStep(lock)
  const plan = planSignUpStep(input)
  removeIdentityStep({ id: plan.unclaimed_identity_id })
  when("is-new-facebook-customer", plan, ({ customer }) => Boolean(customer)).then(() => {
    const customerData = transform(plan, ({ customer }) => customer ?? {})
    createCustomerAccountWorkflow.runAsStep({ input: { authIdentityId: input.auth_identity_id, customerData } })
  })
  releaseLockStep(lock)
  return new WorkflowResponse({ refusal: plan.refusal })
})
