export type MailStatus = {
  /** "other" in a project that sends mail through a provider of its own. */
  transport: "smtp" | "outbox" | "other"
  /** The SMTP host and port, or the outbox folder. */
  destination: string | null
  from: string | null
  recent: { id: string; to: string; template: string | null; status: string; created_at: string | Date }[]
}

export type UnsentMail = {
  id: string
  to: string
  template: string
  subject: string
  /** "waiting" is tried again by itself, and "refused" only when the merchant asks. */
  status: string
  error: string | null
  created_at: string | Date
}

export type UnsentMailList = { mails: UnsentMail[]; count: number; offset: number; limit: number }
