import type {
  AuthenticationInput,
  AuthenticationResponse,
  AuthIdentityDTO,
  AuthIdentityProviderService,
  ConfigModule,
  ProviderIdentityDTO,
} from "@medusajs/framework/types"
import { AbstractAuthModuleProvider, MedusaError } from "@medusajs/framework/utils"
import { FACEBOOK_FAILURES } from "../../helpers/facebook-failures"
import { beginLogin } from "./begin-login"
import { finishLogin, type LoginServices } from "./finish-login"
import type { FacebookProfile } from "./graph"
import { connectedAt, connectionMetadata, isRevoked, isStaff, profileMetadata, providerIdentityOf } from "./identity"
import { FACEBOOK, parseOptions, type FacebookOptionsInput } from "./options"
import { readParams } from "./params"

type Dependencies = Omit<LoginServices, "options"> & { configModule?: ConfigModule }

export class FacebookAuthProviderService extends AbstractAuthModuleProvider {
  static identifier = FACEBOOK
  static DISPLAY_NAME = "Facebook"

  private readonly services: LoginServices

  static validateOptions(options: FacebookOptionsInput): void {
    parseOptions(options)
  }

  constructor({ cache, locking, logger, configModule }: Dependencies, options: FacebookOptionsInput) {
    super()
    this.services = { cache, locking, logger, options: parseOptions(options, configModule) }
  }

  async authenticate(data: AuthenticationInput): Promise<AuthenticationResponse> {
    return { success: true, location: await beginLogin(this.services, readParams(data)) }
  }

  async register(): Promise<AuthenticationResponse> {
    return { success: false, error: "Facebook needs no registration: the first sign-in creates the account." }
  }

  async validateCallback(
    data: AuthenticationInput,
    identities: AuthIdentityProviderService,
  ): Promise<AuthenticationResponse> {
    const profile = await finishLogin(this.services, readParams(data))
    // Two first sign-ins at once would both try to create the identity.
    const identity = await this.services.locking.execute(
      `facebook:identity:${profile.id}`,
      () => saveIdentity(identities, profile),
      { timeout: 30 },
    )
    if (isStaff(identity)) return { success: false, error: FACEBOOK_FAILURES.staff }

    // The identity is sent to the client, and its other providers' entries hold password hashes.
    const provider_identities = identity.provider_identities?.filter(({ provider }) => provider === FACEBOOK)
    return { success: true, authIdentity: { ...identity, provider_identities } }
  }

  /** Tokens from before a disconnection stay refused when Facebook is connected again. */
  getCredentialsUpdatedAt(providerIdentity: ProviderIdentityDTO): Date | null {
    return connectedAt(providerIdentity)
  }
}

async function saveIdentity(
  identities: AuthIdentityProviderService,
  profile: FacebookProfile,
): Promise<AuthIdentityDTO> {
  const user_metadata = profileMetadata(profile)
  const known = await identities.retrieve({ entity_id: profile.id }).catch((error: MedusaError) => {
    if (error.type !== MedusaError.Types.NOT_FOUND) throw error
  })
  const connection = known && providerIdentityOf(known, FACEBOOK)
  if (!connection) {
    return await identities.create({ entity_id: profile.id, user_metadata, provider_metadata: connectionMetadata() })
  }
  return await identities.update(profile.id, {
    user_metadata,
    ...(isRevoked(connection) && { provider_metadata: connectionMetadata() }),
  })
}
