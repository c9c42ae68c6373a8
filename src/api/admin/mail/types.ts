export type MailStatus = {
  /** "other" in a project that sends mail through a provider of its own. */
  transport: "smtp" | "outbox" | "other"
  /** The SMTP host and port, or the outbox folder. */
  destination: string | null
  from: string | null
  recent: { id: string; to: string; template: string | null; status: string; created_at: string | Date }[]
}
