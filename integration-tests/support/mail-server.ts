import { once } from "node:events"
import type { AddressInfo } from "node:net"
import { buffer } from "node:stream/consumers"
import { simpleParser } from "mailparser"
import { generate } from "selfsigned"
import { SMTPServer } from "smtp-server"
import { until } from "./eventually"

export type ReceivedMail = {
  to: string
  subject: string
  text: string
  html: string
  raw: string
  messageId: string
  /** Those in the text part. */
  links: string[]
  isSecure: boolean
}
export type MailServer = Awaited<ReturnType<typeof startMailServer>>

const refusal = (responseCode: number) => Object.assign(new Error("No"), { responseCode })

/** A real SMTP server on a free loopback port, with a certificate of its own. It wants a password, and keeps its mail. */
export async function startMailServer(tls: "starttls" | "implicit" | "none" = "starttls") {
  const { private: key, cert } = await generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
    algorithm: "sha256",
  })
  const state = {
    password: "a mail/password",
    received: [] as ReceivedMail[],
    /** For each password that it was sent, whether that came over TLS. */
    signIns: [] as boolean[],
    /** Turns every connection away. */
    isDown: false,
    /** The reply to a recipient, such as 550. */
    refuses: {} as Record<string, number>,
  }
  const server = new SMTPServer({
    ...{ key, cert, secure: tls === "implicit", disabledCommands: tls === "none" ? ["STARTTLS"] : [] },
    ...{ allowInsecureAuth: true, disableReverseLookup: true, closeTimeout: 100 },
    onConnect: (_session, done) => done(state.isDown ? refusal(421) : null),
    onAuth({ username, password }, { secure }, done) {
      state.signIns.push(secure)
      done(password === state.password ? null : refusal(535), { user: username })
    },
    onRcptTo: ({ address }, _session, done) => done(state.refuses[address] ? refusal(state.refuses[address]) : null),
    async onData(stream, { envelope, secure: isSecure }, done) {
      const raw = (await buffer(stream)).toString()
      const { subject, text = "", html, messageId } = await simpleParser(raw)
      const links = text.match(/^http\S+/gm) ?? []
      for (const { address: to } of envelope.rcptTo)
        state.received.push({ to, subject, text, html, raw, messageId, links, isSecure })
      done()
    },
  })
  // A client that distrusts the certificate hangs up.
  server.on("error", () => {})
  await once(server.listen(0, "127.0.0.1"), "listening")

  const host = `127.0.0.1:${(server.server.address() as AddressInfo).port}`
  const origin = `${tls === "implicit" ? "smtps" : "smtp"}://shop:${encodeURIComponent(state.password)}@${host}`
  const url = `${origin}?tls.ca=${encodeURIComponent(cert)}`
  const mailsTo = (email: string, subject: string | RegExp = "") =>
    state.received.filter((mail) => mail.to === email && mail.subject.match(subject))
  return Object.assign(state, {
    host,
    url,
    env: { SMTP_URL: url, MAIL_FROM: "Test Shop <shop@example.com>" },
    mailsTo,
    /** Waits for a mail whose subject matches, and gives the newest. */
    mailTo: (email: string, subject?: string | RegExp) => until(() => mailsTo(email, subject).at(-1)),
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  })
}
