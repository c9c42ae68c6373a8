import { createHmac, randomBytes } from "node:crypto"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { serveDialog } from "./dialog"
import { refuse, serveExchange, serveProfile } from "./graph"
import type { Exchange, Person, World } from "./state"

export type FacebookSimulator = World & {
  url: string
  /** The settings that point a shop at this simulator. */
  env: Record<string, string>
  /** What Meta posts as `signed_request`. */
  sign(payload: Record<string, unknown>, secret?: string): string
  close(): Promise<void>
}

const ROUTES: Record<string, (exchange: Exchange) => void> = {
  "dialog/oauth": serveDialog,
  "oauth/access_token": serveExchange,
  me: serveProfile,
}

/** Facebook's login dialog and the two Graph calls behind it, on a free loopback port. */
export async function startFacebookSimulator({
  redirectUris = [],
  people = [],
  clientSecret = randomBytes(16).toString("hex"),
}: { redirectUris?: string[]; people?: Person[]; clientSecret?: string } = {}): Promise<FacebookSimulator> {
  const world: World = {
    app: { clientId: "100000000000001", clientSecret, redirectUris },
    people,
    declinedEmail: new Set(),
    codes: new Map(),
    tokens: new Map(),
    faults: [],
    requests: [],
  }

  const server = createServer(async (req, res) => {
    world.requests.push(`${req.method} ${req.url}`)
    const url = URL.parse(req.url ?? "", "http://localhost")
    const form = new URLSearchParams(await text(req).catch(() => ""))
    const path = /^\/v\d+\.\d+\/(.+)$/.exec(url?.pathname ?? "")?.[1] ?? ""
    if (!url || !Object.hasOwn(ROUTES, path)) return refuse(res, "Unknown path.", 2500)
    ROUTES[path]({ world, req, res, params: new URLSearchParams([...url.searchParams, ...form]) })
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  return {
    ...world,
    url,
    env: {
      FACEBOOK_CLIENT_ID: world.app.clientId,
      FACEBOOK_CLIENT_SECRET: clientSecret,
      FACEBOOK_GRAPH_URL: url,
      FACEBOOK_DIALOG_URL: url,
    },
    sign(payload, secret = clientSecret) {
      const content = { algorithm: "HMAC-SHA256", issued_at: Math.floor(Date.now() / 1000), ...payload }
      const encoded = Buffer.from(JSON.stringify(content)).toString("base64url")
      return `${createHmac("sha256", secret).update(encoded).digest("base64url")}.${encoded}`
    },
    async close() {
      server.close().closeAllConnections()
      await once(server, "close")
    },
  }
}
