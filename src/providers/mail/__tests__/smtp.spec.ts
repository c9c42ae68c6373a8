import { type MailServer, startMailServer } from "../../../../integration-tests/support/mail-server"
import { isLoopback } from "../../../helpers/loopback"
import { isRefusal } from "../refusals"
import { sendBySmtp } from "../smtp"

// The servers are all on this machine, so the tests say when one stands for another machine's.
jest.mock("../../../helpers/loopback")

const mail = { from: "Test Shop <shop@example.com>", to: "buyer@example.com", subject: "Größe 茶", text: "Hello" }
const faultOf = (url: string) => sendBySmtp(url, mail).then(String, ({ message }) => message)
let server: MailServer

beforeEach(() => jest.mocked(isLoopback).mockReturnValue(false))
afterEach(() => server.close())

it.each(["starttls", "implicit"] as const)("sends the password and the mail over TLS (%s)", async (tls) => {
  server = await startMailServer(tls)
  await sendBySmtp(`${server.url}&ignoreTLS=true`, mail)
  expect(server.signIns).toEqual([true])
  expect(server.received).toMatchObject([{ to: mail.to, subject: mail.subject, isSecure: true }])

  expect(await faultOf(server.url.split("?")[0])).toContain("certificate is not valid")
  expect(server.signIns).toHaveLength(1)
})

it("gives no password to a server without TLS, except on loopback", async () => {
  server = await startMailServer("none")
  for (const url of [
    server.url,
    `${server.url}&requireTLS=false&opportunisticTLS=true`,
    server.url.replace("smtp", "smtps"),
  ])
    expect(await faultOf(url)).toContain("A secure connection to the mail server failed")
  expect(server.signIns).toEqual([])

  jest.mocked(isLoopback).mockReturnValue(true)
  await sendBySmtp(server.url, mail)
  expect(server.signIns).toEqual([false])
})

it("gives up only on a recipient that is refused for good, and keeps a mail's id from try to try", async () => {
  server = await startMailServer()
  const isGivenUp = async (state: object) => {
    Object.assign(server, { isDown: false, refuses: {} }, state)
    return isRefusal(await faultOf(server.url))
  }
  expect(await sendBySmtp(server.url, mail, "a key")).toBe(await sendBySmtp(server.url, mail, "a key"))
  expect(await isGivenUp({ refuses: { [mail.to]: 550 } })).toBe(true)
  expect(await isGivenUp({ refuses: { [mail.to]: 450 } })).toBe(false)
  expect(await isGivenUp({ isDown: true })).toBe(false)
  expect(await isGivenUp({ password: "changed" })).toBe(false)
  expect(server.received).toHaveLength(2)
})
