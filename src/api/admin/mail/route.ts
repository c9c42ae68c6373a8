import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { Modules } from "@medusajs/framework/utils"
import { findMailOptions, type MailOptions } from "../../../providers/mail/options"
import { isOutboxName } from "../../../providers/mail/outbox"
import type { MailStatus } from "./types"

function describe(options?: MailOptions): Omit<MailStatus, "recent"> {
  if (!options) return { transport: "other", destination: null, from: null }
  if (!options.smtpUrl) return { transport: "outbox", destination: options.outboxDir, from: null }
  return { transport: "smtp", destination: new URL(options.smtpUrl).host, from: options.from }
}

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse<{ mail: MailStatus }>): Promise<void> {
  const sent = await req.scope
    .resolve(Modules.NOTIFICATION)
    .listNotifications({ channel: "email" }, { order: { created_at: "DESC" }, take: 10 })
  const recent = sent.map(({ id, to, template, status, external_id, created_at }) => ({
    id,
    to,
    template,
    created_at,
    status: isOutboxName(external_id) ? "outbox" : status,
  }))
  res.json({ mail: { ...describe(findMailOptions(req.scope)), recent } })
}
