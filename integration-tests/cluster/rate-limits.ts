import { once } from "node:events"
import { request } from "node:http"
import { text } from "node:stream/consumers"
import { Redis } from "ioredis"
import type { Cluster } from "../support/cluster"
import { until } from "../support/eventually"
import { TEST_ADMIN } from "../support/launcher"

const PROXY = "127.0.0.1"
const STRANGER = "127.0.0.2"

/** `fetch` cannot choose the address that it comes from. */
async function send(url: string, sent: Request, localAddress: string) {
  const body = Buffer.from(await sent.arrayBuffer())
  const options = { method: "POST", headers: Object.fromEntries(sent.headers), localAddress, agent: false }
  const [response] = await once(request(url.replace("localhost", "127.0.0.1"), options).end(body), "response")
  return { status: response.statusCode, text: await text(response) }
}

async function signIn({ url }, login, forwarded: string, from = PROXY) {
  const headers = { "content-type": "application/json", "x-forwarded-for": forwarded }
  const sent = new Request(url, { method: "POST", headers, body: JSON.stringify(login) })
  return (await send(`${url}/auth/user/emailpass`, sent, from)).status
}

/** As a browser without script sends the form. Gives the page that answers. */
async function signInForm({ storefrontUrl }) {
  const url = `${storefrontUrl}/de/account/sign-in`
  const form = (await (await fetch(url)).text()).split("<form").find((part) => part.includes('name="password"'))
  const hidden = [...form.split("</form>")[0].matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g)]
  return async (email: string, forwarded: string, from: string) => {
    const body = new FormData()
    for (const [, name, value = ""] of hidden) body.append(name, value.replaceAll("&quot;", '"'))
    body.append("email", email)
    body.append("password", "wrong")
    const sent = new Request(url, { method: "POST", headers: { "x-forwarded-for": forwarded }, body })
    return (await send(url, sent, from)).text
  }
}

export function rateLimits(getCluster: () => Cluster) {
  it("counts one client once over both servers and both storefronts, whatever address it claims", async () => {
    const { servers } = getCluster()
    const forms = await Promise.all(servers.map(signInForm))
    const login = { email: "guessed@example.com", password: "wrong" }

    for (let n = 0; n < 5; n++) {
      expect(await signIn(servers[n % 2], login, `198.51.100.${n}`, STRANGER)).toBe(401)
      expect(await forms[n % 2](login.email, `192.0.2.${n}`, STRANGER)).toContain("do not match")
    }

    expect(await signIn(servers[1], login, "198.51.100.99", STRANGER)).toBe(429)
    expect(await forms[1](login.email, "192.0.2.99", STRANGER)).toMatch(/Too many attempts. Try again in \d+ minutes/)
    expect(await forms[0](login.email, STRANGER, PROXY)).toContain("Too many attempts")
    expect(await forms[0](login.email, "203.0.113.1", PROXY)).toContain("do not match")
  })

  it("keeps limiting and signing in while Redis is down, and shares the counts again afterwards", async () => {
    const { servers, redis } = getCluster()
    const login = { email: "outage@example.com", password: "wrong" }
    await redis.server.stop()
    try {
      for (let n = 0; n < 10; n++) expect(await signIn(servers[0], login, "203.0.113.2")).toBe(401)
      expect(await signIn(servers[0], login, "203.0.113.2")).toBe(429)
      expect(await signIn(servers[0], TEST_ADMIN, "203.0.113.3")).toBe(200)
    } finally {
      await redis.start()
    }

    const store = new Redis(redis.url)
    try {
      const count = async () => (await store.keys("rate-limit:*")).length
      const before = await count()
      let n = 0
      await until(async () => (await signIn(servers[0], login, `2001:db8:${n++}::1`)) && (await count()) > before)
      expect((await store.keys("rate-limit:*")).join()).not.toMatch(/example|203\.0/)
    } finally {
      store.disconnect()
    }
  })
}
