import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { buffer } from "node:stream/consumers"
import { readTestSite, type TestSite } from "../../scripts/lib/erpnext-test-site"
import { openDesk } from "../simulators/erpnext/sales/desk"
import { startErpnextSimulator } from "../simulators/erpnext/server"
import { until } from "./eventually"

/** Set by `npm run test:erpnext`, which has checked the site. */
export const realSite = process.env.TEST_SUITE === "erpnext" ? readTestSite(process.env) : null

export type Erpnext = Awaited<ReturnType<typeof openErpnext>>

async function relayTo(site: TestSite, { method, path, args }, isSignedIn: boolean) {
  const hasBody = ["POST", "PUT"].includes(method)
  const response = await fetch(site.ERPNEXT_URL + path + (hasBody ? "" : `?${new URLSearchParams(args)}`), {
    method,
    headers: {
      ...{ accept: "application/json", "content-type": "application/json" },
      ...(isSignedIn && { authorization: `token ${site.ERPNEXT_API_KEY}:${site.ERPNEXT_API_SECRET}` }),
    },
    body: hasBody ? JSON.stringify(args) : undefined,
  })
  const kept = [...response.headers].filter(([name]) => /^(content-type|etag|last-modified)$/.test(name))
  const headers = Object.fromEntries(kept.map(([name, value]) => [name.replace("content-type", "Content-Type"), value]))
  return { status: response.status, headers, body: Buffer.from(await response.arrayBuffer()) }
}

/** The simulator's front, with its faults and lost webhooks, before a real site. */
async function openRealSite(real: TestSite) {
  const front = await startErpnextSimulator({ relay: (request, isSignedIn) => relayTo(real, request, isSignedIn) })
  const { webhooks } = front.site
  const desk = openDesk(real)
  const filters = [["RQ Job", "status", "in", ["queued", "started"]]]
  const jobs = () => desk.call("frappe.desk.reportview.get_count", { doctype: "RQ Job", fields: [], filters })
  webhooks.delivered = async () => void (await until(async () => (await jobs()) === 0, 280))

  let backend = ""
  const postbox = createServer(async (req, res) => {
    const body = await buffer(req)
    const headers = { "x-frappe-webhook-signature": String(req.headers["x-frappe-webhook-signature"]) }
    const answer = webhooks.lost
      ? null
      : await fetch(backend + req.url, { method: "POST", headers, body }).catch(() => null)
    if (answer) webhooks.deliveries.push({ webhook: "", body: String(body), status: answer.status })
    res.end()
  }).unref()
  await once(postbox.listen(0, "127.0.0.1"), "listening")
  const webhookOrigin = (url: string) => (
    (backend = url),
    `http://127.0.0.1:${(postbox.address() as AddressInfo).port}`
  )
  return { ...front, desk, webhookOrigin }
}

/** The simulator, or the real site if there is one. A spec that uses this changes ERPNext only through `desk`. */
export async function openErpnext() {
  if (realSite) return openRealSite(realSite)
  const simulator = await startErpnextSimulator()
  return { ...simulator, desk: openDesk(simulator.env), webhookOrigin: (url: string) => url }
}
