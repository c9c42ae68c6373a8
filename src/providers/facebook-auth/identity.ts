import type { AuthIdentityDTO, ProviderIdentityDTO } from "@medusajs/framework/types"
import type { FacebookProfile } from "./graph"

type Metadata = Record<string, unknown>

export function providerIdentityOf(identity: AuthIdentityDTO, provider: string): ProviderIdentityDTO | undefined {
  return identity.provider_identities?.find((candidate) => candidate.provider === provider)
}

export function customerIdOf(identity: Pick<AuthIdentityDTO, "app_metadata">): string | undefined {
  const id = identity.app_metadata?.customer_id
  return typeof id === "string" && id ? id : undefined
}

/** Whether the identity also signs in an admin, or any other actor that is not a customer. */
export function isStaff({ app_metadata }: Pick<AuthIdentityDTO, "app_metadata">): boolean {
  return Object.entries(app_metadata ?? {}).some(([key, id]) => key.endsWith("_id") && key !== "customer_id" && id)
}

/** What a sign-up leaves behind when it stops before the customer exists. */
export function isUnclaimed(identity: AuthIdentityDTO): boolean {
  return !customerIdOf(identity) && !isStaff(identity)
}

/** Medusa merges an update into the stored JSON, so what is absent is written as null. */
export function profileMetadata(profile: Omit<FacebookProfile, "id">): Metadata {
  const { name = null, first_name = null, last_name = null, email = null, picture = null } = profile
  return { name, first_name, last_name, email, picture }
}

export function connectionMetadata(): Metadata {
  return { connected_at: new Date().toISOString(), revoked_at: null }
}

export function connectedAt({ provider_metadata }: Pick<ProviderIdentityDTO, "provider_metadata">): Date | null {
  const value = provider_metadata?.connected_at
  return typeof value === "string" ? new Date(value) : null
}

export function isRevoked({ provider_metadata }: Pick<ProviderIdentityDTO, "provider_metadata">): boolean {
  return Boolean(provider_metadata?.revoked_at)
}
