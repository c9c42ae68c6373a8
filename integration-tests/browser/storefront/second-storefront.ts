import { spawn } from "node:child_process"
import { once } from "node:events"
import { createServer, request } from "node:http"
import type { AddressInfo } from "node:net"
import { NO_SETTINGS } from "../../../scripts/lib/environment"
import { NEXT_CLI, STOREFRONT_DIR } from "../../../scripts/lib/paths"
import { freePort } from "../../../scripts/lib/ports"
import { ifKilled } from "../../../scripts/processes/if-killed"
import { until } from "../../support/eventually"
import { type World } from "./world"

/** The shop's own build, started again with other settings. */
export async function startStorefront({ shop }: World, settings: Record<string, string>) {
  const port = await freePort()
  const url = `http://localhost:${port}`
  const env = { ...process.env, ...NO_SETTINGS, NODE_ENV: "production" as const, NEXT_TELEMETRY_DISABLED: "1" }
  const next = spawn(process.execPath, [NEXT_CLI, "start", "--hostname", "127.0.0.1", "--port", String(port)], {
    cwd: STOREFRONT_DIR,
    env: { ...env, BACKEND_URL: shop.backendUrl, STOREFRONT_URL: url, ...settings },
    stdio: ["ignore", "ignore", "pipe"],
  })
  const release = ifKilled('kill "$1"', String(next.pid))
  const closed = once(next, "close").then(release)
  let log = ""
  next.stderr.on("data", (text) => (log += text))
  await until(() =>
    fetch(`${url}/health`).then(
      ({ ok }) => ok,
      () => false,
    ),
  )
  return { url, log: () => log, stop: () => (next.kill("SIGKILL"), closed) }
}

/** Passes requests on to the real backend, except that it hangs up on those whose path matches `broken`. */
export async function startRelay({ shop }: World) {
  const relay = { url: "", broken: null as RegExp | null, seen: [] as { path: string; status?: number; at: number }[] }
  const server = createServer((incoming, outgoing) => {
    const entry = { path: incoming.url, at: Date.now(), status: undefined }
    relay.seen.push(entry)
    if (relay.broken?.test(incoming.url)) return incoming.socket.destroy()
    const passed = request(
      shop.backendUrl + incoming.url,
      { method: incoming.method, headers: incoming.headers },
      (answer) => {
        entry.status = answer.statusCode
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers))
      },
    )
    incoming.pipe(passed.on("error", () => outgoing.destroy()))
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  relay.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return Object.assign(relay, { stop: () => server.close().closeAllConnections() })
}
