import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { findProviderOptions } from "../find-provider-options"

export const MAIL = "mail"

export const mailOptionsSchema = z.object({
  /** Without it, mail is written to `outboxDir`. */
  smtpUrl: z.url({ protocol: /^smtps?$/ }).optional(),
  from: z.string().min(1),
  outboxDir: z.string().min(1),
  /** Links in mail lead to these two. */
  storefrontUrl: z.url(),
  adminUrl: z.url(),
})

export type MailOptions = z.output<typeof mailOptionsSchema>

/** None in a project that sends its own mail. */
export function findMailOptions(container: MedusaContainer): MailOptions | undefined {
  const config = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE)
  return findProviderOptions<MailOptions>(config, Modules.NOTIFICATION, MAIL)
}
