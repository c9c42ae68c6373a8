import type { AuthIdentityDTO, CustomerDTO, MedusaContainer, ProviderIdentityDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

export const EMAILPASS = "emailpass"

const WITH_PROVIDERS = { relations: ["provider_identities"] }

export async function findIdentity(container: MedusaContainer, id: string): Promise<AuthIdentityDTO | undefined> {
  const [identity] = await container.resolve(Modules.AUTH).listAuthIdentities({ id: [id] }, WITH_PROVIDERS)
  return identity
}

export async function findIdentityOfCustomer(
  container: MedusaContainer,
  customer_id: string,
): Promise<AuthIdentityDTO | undefined> {
  const auth = container.resolve(Modules.AUTH)
  const [identity] = await auth.listAuthIdentities({ app_metadata: { customer_id } }, WITH_PROVIDERS)
  return identity
}

export async function findIdentityByLogin(
  container: MedusaContainer,
  provider: string,
  entity_id: string,
): Promise<AuthIdentityDTO | undefined> {
  const [login] = await container.resolve(Modules.AUTH).listProviderIdentities({ provider, entity_id })
  return login?.auth_identity_id ? await findIdentity(container, login.auth_identity_id) : undefined
}

/** Medusa compares emails as they were typed; in this filter case does not count. */
export const sameEmail = (email: string): { $ilike: string } => ({ $ilike: email.replace(/[\\%_]/g, "\\$&") })

/** Guests are never found. */
export async function findRegisteredCustomer(
  container: MedusaContainer,
  email: string,
): Promise<CustomerDTO | undefined> {
  const customers = container.resolve(Modules.CUSTOMER)
  const [customer] = await customers.listCustomers({ email: sameEmail(email), has_account: true }, { take: 1 })
  return customer
}

/** Asking for a first password adds an email login that has none yet, and that is no way in. */
export function waysIn(identity: AuthIdentityDTO): ProviderIdentityDTO[] {
  const logins = identity.provider_identities ?? []
  return logins.filter((login) => login.provider !== EMAILPASS || login.provider_metadata?.password)
}
