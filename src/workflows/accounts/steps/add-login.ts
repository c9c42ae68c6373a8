import { Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"

export type Login = {
  auth_identity_id: string
  provider: string
  entity_id: string
  user_metadata?: Record<string, unknown>
  provider_metadata?: Record<string, unknown>
}

/** Adds to a customer's one auth identity, which keeps their MFA whichever way they sign in. */
export const addLoginStep = createStep(
  "add-login",
  async (login: Login | undefined, { container }) => {
    const added = login && (await container.resolve(Modules.AUTH).createProviderIdentities(login))
    return new StepResponse(undefined, added?.id)
  },
  async (id, { container }) => {
    if (id) await container.resolve(Modules.AUTH).deleteProviderIdentities([id])
  },
)
