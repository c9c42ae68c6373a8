import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { generateResetPasswordTokenWorkflow } from "@medusajs/medusa/core-flows"
import { sha256 } from "../providers/facebook-auth/attempts"
import { PASSWORD_RESET_REQUESTED, type PasswordResetRequested } from "../workflows/accounts/events"
import { EMAILPASS } from "../workflows/accounts/lookups"
import { preparePasswordResetWorkflow } from "../workflows/accounts/prepare-password-reset"

// Each link cancels the one before it, so without a pause a stranger could flood a mailbox and spoil every link.
const PAUSE_SECONDS = 60

export default async function issuePasswordReset({
  event: { data },
  container,
}: SubscriberArgs<PasswordResetRequested>): Promise<void> {
  const cache = container.resolve(Modules.CACHE)
  const key = `password-reset:${sha256(data.email.toLowerCase())}`
  const { http } = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE).projectConfig

  await container.resolve(Modules.LOCKING).execute(key, async () => {
    if (await cache.get(key)) return
    const { result } = await preparePasswordResetWorkflow(container).run({ input: { email: data.email } })
    if (!result.entity_id) return

    await cache.set(key, { sent: true }, PAUSE_SECONDS)
    await generateResetPasswordTokenWorkflow(container).run({
      input: {
        entityId: result.entity_id,
        actorType: "customer",
        provider: EMAILPASS,
        secret: http.jwtSecret ?? "",
        jwtOptions: http.jwtOptions,
        metadata: data.metadata,
      },
    })
  })
}

export const config: SubscriberConfig = { event: PASSWORD_RESET_REQUESTED }
