import { once } from "node:events"
import { createServer } from "node:http"
import { createRequire } from "node:module"
import type { AddressInfo } from "node:net"
import { redactRequestLog } from "../redact-request-log"

it("keeps reset tokens and Facebook's codes out of Medusa's request log", async () => {
  redactRequestLog()
  const morgan = createRequire(require.resolve("@medusajs/framework"))("morgan")
  const { promise: logged, resolve: write } = Promise.withResolvers()
  const log = morgan(":url :referrer", { stream: { write } })
  const server = createServer((req, res) => log(req, res, () => res.end())).listen(0, "127.0.0.1")
  await once(server, "listening")

  const headers = { referer: "http://localhost/app/reset-password?token=secret" }
  await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/cb?code=a&country_code=us&state=b`, {
    headers,
  })
  server.close()
  expect(await logged).toBe(
    "/cb?code=redacted&country_code=us&state=redacted http://localhost/app/reset-password?token=redacted\n",
  )
})
