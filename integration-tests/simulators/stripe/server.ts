import { once } from "node:events"
import { createServer, type IncomingMessage } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { API } from "./api"
import { type Answer, BROWSER } from "./browser"
import { Params } from "./params"
import { Webhooks } from "./webhooks"
import { emptyAccount, invalid, newId, StripeFault, type World } from "./world"

/** Meets calls such as "POST refunds". `lose` does the work and drops the answer; `error` answers 500 and does nothing. */
export type Fault = { call: RegExp; kind: "error" | "lose"; times?: number }

export type StripeSimulator = World & {
  env: Record<string, string>
  keys: { secret: string; publishable: string }
  webhooks: Webhooks
  faults: Fault[]
  /** Each call to the API, such as "POST payment_intents/:id/capture". */
  requests: { call: string; params: Record<string, string> }[]
  /** Runs after a call has done its work, and before it is answered. */
  afterCall?: (call: string) => unknown
  close(): Promise<void>
}

const answerOf = (error: unknown): Answer => {
  if (!(error instanceof StripeFault)) throw error
  return { status: error.status, body: { error: structuredClone(error.body) } }
}

/** Stripe's API for version 2024-04-10, its webhooks and a stand-in for Stripe.js, on a free loopback port. */
export async function startStripeSimulator(): Promise<StripeSimulator> {
  const keys = { secret: newId("sk_test"), publishable: newId("pk_test") }
  const webhooks = new Webhooks(newId("whsec"))
  const answered = new Map<string, { request: string; answer: Answer }>()

  function serveApi({ headers, method, url }: IncomingMessage, call: string, params: Params, id: string): Answer {
    if (headers.authorization !== `Bearer ${keys.secret}`) throw invalid("Invalid API Key provided.", {}, 401)
    if (headers["stripe-version"] !== "2024-04-10") throw invalid("The simulator plays version 2024-04-10 only.")
    if (method === "POST" && headers["content-type"] !== "application/x-www-form-urlencoded")
      throw invalid("The body must be a form.")
    if (!Object.hasOwn(API, call)) throw invalid(`Unrecognized request URL (${call}).`, {}, 404)

    const [key, request] = [method === "POST" && String(headers["idempotency-key"] ?? ""), `${url} ${params.all}`]
    const earlier = key ? answered.get(key) : undefined
    if (earlier && earlier.request !== request)
      throw new StripeFault(400, {
        type: "idempotency_error",
        message: "This idempotency key was used with other parameters.",
      })
    const answer = earlier?.answer ?? { body: structuredClone(API[call](stripe, params, id)) }
    if (key) answered.set(key, { request, answer })
    return answer
  }

  async function serve(req: IncomingMessage): Promise<Answer | undefined> {
    const url = new URL(req.url ?? "", "http://localhost")
    const params = new Params(new URLSearchParams([...url.searchParams, ...new URLSearchParams(await text(req))]))
    const id = /\/((?:pi|cus)_\w+)/.exec(url.pathname)?.[1] ?? ""
    const call = `${req.method} ${url.pathname.replace(/^\/(v1\/)?/, "").replace(id || "\0", ":id")}`
    if (!url.pathname.startsWith("/v1/")) {
      if (!Object.hasOwn(BROWSER, call)) throw invalid("There is no such page.", {}, 404)
      if (call.includes("browser/") && params.get("key") !== keys.publishable)
        throw invalid("Invalid API Key provided.", {}, 401)
      return BROWSER[call](stripe, params, id)
    }
    stripe.requests.push({ call, params: Object.fromEntries(params.all) })
    const fault = stripe.faults.find((each) => each.call.test(call) && each.times !== 0)
    if (fault?.times) fault.times--
    if (fault?.kind === "error") throw new StripeFault(500, { type: "api_error", message: "Something went wrong." })
    const answer = serveApi(req, call, params, id)
    await stripe.afterCall?.(call)
    return fault ? undefined : answer
  }

  const server = createServer(async (req, res) => {
    const answer = await serve(req).catch((error) => (req.errored ? undefined : answerOf(error)))
    if (!answer) return res.destroy()
    const { status = 200, headers, body } = answer
    const type = typeof body === "string" ? "text/html; charset=utf-8" : "application/json"
    res.writeHead(status, { "content-type": type, "access-control-allow-origin": "*", ...headers })
    res.end(typeof body === "string" ? body : JSON.stringify(body))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  const stripe: StripeSimulator = {
    ...{ ...emptyAccount(), url, keys, webhooks, faults: [], requests: [] },
    env: {
      STRIPE_SECRET_KEY: keys.secret,
      STRIPE_PUBLISHABLE_KEY: keys.publishable,
      STRIPE_WEBHOOK_SECRET: webhooks.secret,
      STRIPE_API_URL: url,
      STRIPE_JS_URL: `${url}/stripe.js`,
    },
    deliver: (event) => webhooks.deliver(event),
    async close() {
      webhooks.close()
      server.close().closeAllConnections()
      await once(server, "close")
    },
  }
  return stripe
}
