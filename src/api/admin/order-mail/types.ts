import type { Template } from "../../../mail/templates"

export type OrderMailSettings = {
  /** Those that the merchant chose. Empty for the shop's first admin. */
  merchant_emails: string[]
  /** Where the merchant's mail goes. */
  recipients: string[]
  templates: Record<Template, boolean>
  /** Orders from before this moment get no mail. */
  since: string | Date
  logo_url: string | null
}

export type MailPreview = { subject: string; text: string; html: string }
