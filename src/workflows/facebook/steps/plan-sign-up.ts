import type { CreateCustomerDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { FacebookFailureReason } from "../../../helpers/facebook-failures"
import { customerIdOf } from "../../../providers/facebook-auth/identity"
import { findIdentity, findRegisteredCustomer } from "../../accounts/lookups"

export type SignUpInput = {
  facebook_id: string
  auth_identity_id: string
  profile: { email?: string | null; name?: string | null; first_name?: string | null; last_name?: string | null }
}

type SignUpPlan = { customer?: CreateCustomerDTO; refusal?: FacebookFailureReason; unclaimed_identity_id?: string }

/** Facebook does not say that an email is verified, so an email never leads to an existing customer or guest. */
export const planSignUpStep = createStep(
  "plan-sign-up",
  async ({ auth_identity_id, profile }: SignUpInput, { container }): Promise<StepResponse<SignUpPlan>> => {
    const identity = await findIdentity(container, auth_identity_id)
    const customerId = identity && customerIdOf(identity)
    if (customerId) {
      const [customer] = await container.resolve(Modules.CUSTOMER).listCustomers({ id: customerId }, { select: ["id"] })
      return new StepResponse(customer ? {} : { refusal: "account_closed" })
    }

    const { email, name, first_name, last_name } = profile
    if (email && (await findRegisteredCustomer(container, email))) {
      return new StepResponse({ refusal: "email_taken", unclaimed_identity_id: identity?.id })
    }
    if (!identity) return new StepResponse({ refusal: "expired" })
    return new StepResponse(email ? { customer: { email, first_name: first_name ?? name, last_name } } : {})
  },
)
