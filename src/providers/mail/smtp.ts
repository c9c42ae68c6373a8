import { MedusaError } from "@medusajs/framework/utils"
import { createTransport } from "nodemailer"
import type { Mail } from "./outbox"

const WAIT_MS = 15_000
const UNREACHABLE = "The mail server could not be reached. Check the host and the port in SMTP_URL."

const ADVICE: Record<string, string> = {
  EAUTH: "The mail server refused the user name or the password. Check them in SMTP_URL.",
  EENVELOPE: "The mail server refused the sender or the recipient. Check that it may send as MAIL_FROM.",
  EMESSAGE: "The mail server refused the message. Check your mail provider's dashboard.",
  ETLS: "A secure connection to the mail server failed. Use smtps:// for port 465, and smtp:// for port 587.",
}

export async function sendBySmtp(url: string, mail: Mail): Promise<string> {
  const transport = createTransport({
    url,
    connectionTimeout: WAIT_MS,
    greetingTimeout: WAIT_MS,
    socketTimeout: WAIT_MS,
  })
  try {
    return (await transport.sendMail(mail)).messageId
  } catch (error) {
    // The server's own words stay out of the log: a spam filter may quote a link from the message.
    const { code = "", responseCode } = error as { code?: string; responseCode?: number }
    const codes = [code, responseCode].filter(Boolean).join(" ")
    throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, `${ADVICE[code] ?? UNREACHABLE} (${codes})`)
  } finally {
    transport.close()
  }
}
