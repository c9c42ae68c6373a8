import { Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { findIdentity } from "../lookups"

export const removeIdentityStep = createStep(
  "remove-identity",
  async ({ id }: { id?: string }, { container }) => {
    const removed = id ? await findIdentity(container, id) : undefined
    if (removed) await container.resolve(Modules.AUTH).deleteAuthIdentities([removed.id])
    return new StepResponse(undefined, removed)
  },
  async (removed, { container }) => {
    if (removed) await container.resolve(Modules.AUTH).createAuthIdentities(removed)
  },
)
