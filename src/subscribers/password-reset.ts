import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { AuthWorkflowEvents } from "@medusajs/framework/utils"
import { sendMail } from "../mail/send-mail"
import { findMailOptions } from "../providers/mail/options"
import { EMAILPASS, findIdentityByLogin } from "../workflows/accounts/lookups"

type PasswordReset = { entity_id: string; actor_type: string; token: string }

export default async function mailPasswordReset({
  event: { data },
  container,
}: SubscriberArgs<PasswordReset>): Promise<void> {
  const options = findMailOptions(container)
  const identity = options && (await findIdentityByLogin(container, EMAILPASS, data.entity_id))
  if (!options || !identity) return
  if (data.actor_type !== (identity.app_metadata?.user_id ? "user" : "customer")) return

  // A browser sends no fragment to a server. Medusa's own admin page wants the token in the query.
  const url =
    data.actor_type === "customer"
      ? `${options.storefrontUrl}/account/reset-password#token=${data.token}`
      : `${options.adminUrl}/reset-password?token=${data.token}`
  const letter = {
    subject: "Choose a new password",
    paragraphs: [`Someone asked for a new password for ${data.entity_id}. The link works once, for 15 minutes.`],
    action: { label: "Choose a new password", url },
    note: "If that was not you, ignore this mail. Your password stays as it is.",
  }
  await sendMail(container, { to: data.entity_id, template: "password-reset", letter })
}

export const config: SubscriberConfig = { event: AuthWorkflowEvents.PASSWORD_RESET }
