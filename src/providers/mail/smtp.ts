import { createHash } from "node:crypto"
import { MedusaError } from "@medusajs/framework/utils"
import { createTransport } from "nodemailer"
import { isLoopback } from "../../helpers/loopback"
import type { Mail } from "./outbox"
import { REFUSALS } from "./refusals"

type SmtpError = { code?: string; command?: string; responseCode?: number; message?: string }

const WAIT_MS = 15_000
/** With one of these in its query, nodemailer connects to another host than the URL's. */
const ELSEWHERE = ["host", "service", "proxy"]

/** Insists on TLS where a password would leave the machine, whatever the URL's query says. */
function guarded(address: string): string {
  const url = new URL(address)
  const isLocal = isLoopback(address) && !ELSEWHERE.some((name) => url.searchParams.has(name))
  if ((url.username || url.password) && !isLocal) url.searchParams.set("requireTLS", "true")
  return url.href
}

function adviceFor({ code, command, responseCode = 0, message = "" }: SmtpError): string {
  if (/certificate/i.test(message) && !responseCode)
    return "The mail server's certificate is not valid for it. Check the host in SMTP_URL."
  if (code === "ETLS" || /\bSSL\b/.test(responseCode ? "" : message))
    return "A secure connection to the mail server failed. Use smtps:// for port 465, and smtp:// for port 587."
  if (responseCode >= 400 && responseCode < 500) return "The mail server asked for a later try."
  if (code === "EAUTH" || responseCode === 530)
    return "The mail server refused the user name or the password. Check them in SMTP_URL."
  if (code === "EMESSAGE") return REFUSALS.message
  if (code !== "EENVELOPE") return "The mail server could not be reached. Check the host and the port in SMTP_URL."
  return command === "MAIL FROM"
    ? "The mail server refused the sender. Check that it may send as MAIL_FROM."
    : REFUSALS.recipient
}

/** The same for every try, so that a mailbox can drop the copy that a crash at the worst moment causes. */
function messageIdOf({ from, to }: Mail, key: string): string {
  const domain = /@([\w.-]+)>?$/.exec(from)?.[1] ?? "localhost"
  return `<${createHash("sha256").update(`${to} ${key}`).digest("hex").slice(0, 32)}@${domain}>`
}

export async function sendBySmtp(url: string, mail: Mail, key?: string): Promise<string> {
  const transport = createTransport({
    url: guarded(url),
    connectionTimeout: WAIT_MS,
    greetingTimeout: WAIT_MS,
    socketTimeout: WAIT_MS,
  })
  try {
    const headers = { "Auto-Submitted": "auto-generated" }
    return (await transport.sendMail({ ...mail, headers, messageId: key && messageIdOf(mail, key) })).messageId
  } catch (error) {
    // The server's own words stay out of the log: a spam filter may quote a link from the message.
    const fault = error as SmtpError
    const codes = [fault.code, fault.responseCode].filter(Boolean).join(" ")
    throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, `${adviceFor(fault)} (${codes})`)
  } finally {
    transport.close()
  }
}
