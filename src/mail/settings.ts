import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { mailOf } from "../modules/mail"
import type { MailSettingsChange, Template } from "./templates"

const MERCHANT_EMAILS = "merchant_emails"
const switchOf = (template: string): string => `is_on:${template}`

export async function isSwitchedOn(container: MedusaContainer, template: Template): Promise<boolean> {
  return (await mailOf(container).getValue<boolean>(switchOf(template))) ?? true
}

export async function chosenMerchantEmails(container: MedusaContainer): Promise<string[]> {
  return (await mailOf(container).getValue<string[]>(MERCHANT_EMAILS)) ?? []
}

/** Where the merchant's own mail goes: to the addresses they chose, or else to the shop's first admin. */
export async function merchantEmails(container: MedusaContainer): Promise<string[]> {
  const chosen = await chosenMerchantEmails(container)
  if (chosen.length) return chosen
  const users = await container.resolve(Modules.USER).listUsers({}, { order: { created_at: "ASC" }, take: 1 })
  return users.map(({ email }) => email)
}

export async function saveMailSettings(container: MedusaContainer, change: MailSettingsChange): Promise<void> {
  const mail = mailOf(container)
  if (change.merchant_emails) await mail.setValue(MERCHANT_EMAILS, change.merchant_emails)
  for (const [template, isOn] of Object.entries(change.templates ?? {})) await mail.setValue(switchOf(template), isOn)
}
