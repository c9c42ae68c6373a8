import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { isStaff, isUnclaimed, providerIdentityOf } from "../../../providers/facebook-auth/identity"
import { EMAILPASS, findIdentityByLogin, findIdentityOfCustomer, findRegisteredCustomer } from "../lookups"
import type { Login } from "./add-login"

type ResetPlan = { entity_id?: string; add?: Login; unclaimed_identity_id?: string; shared_with_staff?: boolean }

/** Finds the email login that a shopper's reset may change. It is never an admin's, and often there is none. */
export const planPasswordResetStep = createStep(
  "plan-password-reset",
  async ({ email }: { email: string }, { container }): Promise<StepResponse<ResetPlan>> => {
    const customer = await findRegisteredCustomer(container, email)
    const identity = customer && (await findIdentityOfCustomer(container, customer.id))
    if (identity && isStaff(identity)) return new StepResponse({ shared_with_staff: true })
    const login = identity && providerIdentityOf(identity, EMAILPASS)
    if (login) return new StepResponse({ entity_id: login.entity_id })

    const entity_id = email.toLowerCase()
    const holder = await findIdentityByLogin(container, EMAILPASS, entity_id)
    if (holder && !isUnclaimed(holder)) {
      return new StepResponse({ shared_with_staff: Boolean(customer) && isStaff(holder) })
    }
    // A registration that stopped half-way would otherwise hold the address for good.
    if (!identity) return new StepResponse(holder ? { entity_id } : {})

    // The customer has only used Facebook. Whoever registered the address since then must not get in with it.
    const add = { auth_identity_id: identity.id, provider: EMAILPASS, entity_id }
    return new StepResponse({ entity_id, add, unclaimed_identity_id: holder?.id })
  },
)
