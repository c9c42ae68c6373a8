import { once } from "node:events"
import { createServer, type AddressInfo } from "node:net"
import { createInterface } from "node:readline"

type Received = { recipients: string[]; raw: string; text: string }

/** Undoes quoted-printable, which breaks links across lines. */
function decode(raw: string) {
  const bytes = raw.replace(/=\n/g, "").replace(/=([0-9A-F]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
  return Buffer.from(bytes, "latin1").toString()
}

/** A mail server on a free loopback port that wants a password and keeps what it is sent. */
export async function startSmtpServer() {
  const smtp = { password: "a mail/password", received: [] as Received[] }
  const server = createServer((socket) => {
    const reply = (line: string) => socket.write(`${line}\r\n`)
    const recipients: string[] = []
    let signedIn = false
    let data: string[] | undefined

    socket.on("error", () => socket.destroy())
    reply("220 localhost")
    createInterface({ input: socket, crlfDelay: Infinity }).on("line", (line) => {
      if (data && line !== ".") return data.push(line.replace(/^\./, ""))
      if (data) {
        smtp.received.push({ recipients, raw: data.join("\n"), text: decode(data.join("\n")) })
        data = undefined
        return reply("250 Queued")
      }
      if (line.startsWith("EHLO")) return reply("250-localhost\r\n250 AUTH PLAIN")
      if (line.startsWith("QUIT")) return socket.end("221 Bye\r\n")
      if (line.startsWith("AUTH PLAIN ")) {
        signedIn = Buffer.from(line.slice(11), "base64").toString() === `\0shop\0${smtp.password}`
        return reply(signedIn ? "235 Welcome" : "535 Wrong password")
      }
      if (!signedIn) return reply("530 Sign in first")
      if (line.startsWith("RCPT TO:")) recipients.push(line.slice(9, -1))
      if (line === "DATA") data = []
      reply(data ? "354 Go on" : "250 OK")
    })
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  const url = `smtp://shop:${encodeURIComponent(smtp.password)}@${host}`
  return Object.assign(smtp, { host, url, close: () => once(server.close(), "close") })
}
