import type { ProviderSendNotificationDTO, ProviderSendNotificationResultsDTO } from "@medusajs/framework/types"
import { AbstractNotificationProviderService, MedusaError } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { MAIL, mailOptionsSchema, type MailOptions } from "./options"
import { writeToOutbox } from "./outbox"
import { isOneAddress, REFUSALS } from "./refusals"
import { sendBySmtp } from "./smtp"

type Notification = ProviderSendNotificationDTO & { idempotency_key?: string }

export class MailProviderService extends AbstractNotificationProviderService {
  static identifier = MAIL

  private readonly options: MailOptions

  static validateOptions(options: Record<string, unknown>): void {
    const { error } = mailOptionsSchema.safeParse(options)
    if (!error) return
    throw new MedusaError(MedusaError.Types.INVALID_DATA, `Mail provider options: ${z.prettifyError(error)}`)
  }

  constructor(_container: unknown, options: MailOptions) {
    super()
    this.options = options
  }

  async send(notification: Notification): Promise<ProviderSendNotificationResultsDTO> {
    const { to, from, content, idempotency_key } = notification
    if (!content?.subject || !(content.text || content.html)) {
      throw new MedusaError(MedusaError.Types.INVALID_DATA, 'A mail needs "content" with a subject, and text or html.')
    }
    // An identity's "email" is any text, and a list of addresses would get one person's link.
    if (!isOneAddress(to)) {
      throw new MedusaError(MedusaError.Types.INVALID_DATA, REFUSALS.address)
    }
    const { smtpUrl, outboxDir } = this.options
    const mail = {
      to,
      from: from || this.options.from,
      subject: content.subject,
      text: content.text,
      html: content.html,
    }
    return { id: smtpUrl ? await sendBySmtp(smtpUrl, mail, idempotency_key) : await writeToOutbox(outboxDir, mail) }
  }
}
