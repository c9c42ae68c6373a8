import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { generateResetPasswordTokenWorkflow } from "@medusajs/medusa/core-flows"
import { sendMail } from "../mail/send-mail"
import { findMailOptions } from "../providers/mail/options"
import { PASSWORD_RESET_REQUESTED, type PasswordResetRequested } from "../workflows/accounts/events"
import { EMAILPASS } from "../workflows/accounts/lookups"
import { preparePasswordResetWorkflow } from "../workflows/accounts/prepare-password-reset"
import { RESET_PAUSE_SECONDS, resetPauseKey } from "../workflows/accounts/reset-pause"

const STAFF_LETTER = {
  subject: "About your password",
  paragraphs: [
    "Someone asked for a new password for your customer account. This address also signs in to the shop's admin, so the storefront cannot set one.",
    "To change the admin's password, use the link on the admin's sign-in page. To shop with a password, create an account with another address.",
  ],
}

export default async function issuePasswordReset({
  event: { data },
  container,
}: SubscriberArgs<PasswordResetRequested>): Promise<void> {
  const cache = container.resolve(Modules.CACHE)
  const key = resetPauseKey(data.email)
  const { http } = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE).projectConfig

  await container.resolve(Modules.LOCKING).execute(key, async () => {
    if (await cache.get(key)) return
    const { result } = await preparePasswordResetWorkflow(container).run({ input: { email: data.email } })
    if (result.entity_id || result.shared_with_staff) await cache.set(key, { sent: true }, RESET_PAUSE_SECONDS)
    if (result.shared_with_staff && findMailOptions(container)) {
      await sendMail(container, { to: data.email.toLowerCase(), template: "password-not-reset", letter: STAFF_LETTER })
    }
    if (!result.entity_id) return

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
