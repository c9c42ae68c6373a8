import { Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"

export const removeLoginStep = createStep(
  "remove-login",
  async ({ id }: { id?: string }, { container }) => {
    const auth = container.resolve(Modules.AUTH)
    const removed = id ? await auth.listProviderIdentities({ id: [id] }) : []
    if (id) await auth.deleteProviderIdentities([id])
    return new StepResponse(undefined, removed)
  },
  async (removed, { container }) => {
    if (removed?.length) await container.resolve(Modules.AUTH).createProviderIdentities(removed)
  },
)
