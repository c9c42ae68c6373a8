import type { MedusaContainer } from "@medusajs/framework/types"
import type { SignInMethod } from "../../../../../helpers/sign-in-method"
import { isRevoked } from "../../../../../providers/facebook-auth/identity"
import { EMAILPASS, findIdentityOfCustomer, waysIn } from "../../../../../workflows/accounts/lookups"

export async function signInMethods(container: MedusaContainer, customerId: string): Promise<SignInMethod[]> {
  const identity = await findIdentityOfCustomer(container, customerId)
  const methods = (identity ? waysIn(identity) : []).map((login) => {
    const label = login.provider === EMAILPASS ? login.entity_id : login.user_metadata?.name
    return { provider: login.provider, label: typeof label === "string" ? label : null, is_revoked: isRevoked(login) }
  })
  return methods.sort((a, b) => a.provider.localeCompare(b.provider))
}
