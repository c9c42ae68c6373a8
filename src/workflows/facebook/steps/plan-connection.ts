import { MedusaError } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { FacebookFailureReason } from "../../../helpers/facebook-failures"
import { FacebookFailure } from "../../../providers/facebook-auth/failure"
import type { FacebookProfile } from "../../../providers/facebook-auth/graph"
import {
  connectionMetadata,
  isStaff,
  isUnclaimed,
  profileMetadata,
  providerIdentityOf,
} from "../../../providers/facebook-auth/identity"
import { FACEBOOK } from "../../../providers/facebook-auth/options"
import { findIdentity, findIdentityByLogin } from "../../accounts/lookups"
import type { Login } from "../../accounts/steps/add-login"

export type ConnectInput = { auth_identity_id: string; profile: FacebookProfile }

type ConnectionPlan = { add?: Login; unclaimed_identity_id?: string }

function refusal(reason: FacebookFailureReason): FacebookFailure {
  return new FacebookFailure(reason, undefined, MedusaError.Types.NOT_ALLOWED)
}

export const planConnectionStep = createStep(
  "plan-connection",
  async ({ auth_identity_id, profile }: ConnectInput, { container }): Promise<StepResponse<ConnectionPlan>> => {
    const identity = await findIdentity(container, auth_identity_id)
    if (!identity) throw refusal("account_closed")
    if (isStaff(identity)) throw refusal("staff")

    const connected = providerIdentityOf(identity, FACEBOOK)
    if (connected?.entity_id === profile.id) return new StepResponse({})
    if (connected) throw refusal("already_connected")

    const holder = await findIdentityByLogin(container, FACEBOOK, profile.id)
    if (holder && !isUnclaimed(holder)) throw refusal("connected_elsewhere")

    const add = {
      auth_identity_id,
      provider: FACEBOOK,
      entity_id: profile.id,
      user_metadata: profileMetadata(profile),
      provider_metadata: connectionMetadata(),
    }
    return new StepResponse({ add, unclaimed_identity_id: holder?.id })
  },
)
