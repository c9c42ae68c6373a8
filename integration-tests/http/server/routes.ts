import { sign } from "../../simulators/erpnext/core/webhooks"
import { signInAdmin } from "../../support/admin"
import { createPublishableKey } from "../../support/publishable-key"
import { suiteRoutes } from "../../support/routes"

/** Who a route is for. The first match counts, and a route that matches none fails the tests. */
const AUDIENCES: [RegExp, string][] = [
  [/^GET \/(storefront-key|sample-pictures\/|admin\/merchant-suite\/features$)/, "anyone"],
  [/^GET \/hooks\/facebook\/data-deletion\/:code$/, "holder of a code"],
  [/^GET \/store\/storefront-design\/preview$/, "holder of a preview token"],
  [/ \/store\/auth\/facebook\/cb$/, "holder of a state"],
  [/^POST \/(hooks\/erpnext|store\/(order|quotation)-update)$/, "ERPNext"],
  [/^POST \/hooks\/facebook\/(deauthorize|data-deletion)$/, "Meta"],
  [/ \/admin\//, "admin"],
  [/ \/store\/customers\/me\//, "customer"],
  [
    /^GET \/store\/(plugin|quote-settings|shop|storefront-design|shop\/carts\/:id\/shipments|orders\/:id\/progress)$/,
    "storefront",
  ],
  [/^GET \/store\/orders\/:id\/invoices(\/:invoice_id)?$/, "storefront"],
  [/ \/store\/auth\/facebook$/, "storefront"],
  [/ \/store\/(catalogue|checkout|order-status|order-lookup|email-verification)(\/|$)/, "storefront"],
]

const ROUTES = suiteRoutes().map((route) => {
  const name = `${route.method} ${route.path}`
  return { ...route, name, audience: AUDIENCES.find(([pattern]) => pattern.test(name))?.[1] }
})

const nested = (depth: number) => `${'{"a":['.repeat(depth)}${"]}".repeat(depth)}`

export function routesSuite(api, getContainer, servers) {
  let callers

  async function statusOf({ method, example }, headers, body = "{}") {
    const url = `${api.defaults.baseURL}${example}?order_id=1&quot_id=1`.replace(/(?<!-update)\?.*/, "")
    const sent = { ...headers, accept: "application/json", "content-type": "application/json" }
    const response = await fetch(url, { method, headers: sent, redirect: "manual", ...(method === "POST" && { body }) })
    await response.arrayBuffer()
    return response.status
  }

  function rightCaller({ audience }, body: string) {
    if (audience !== "ERPNext") return callers[audience] ?? callers.storefront
    return {
      ...callers.storefront,
      "x-frappe-webhook-signature": sign(body, servers.erpnext.env.ERPNEXT_WEBHOOK_SECRET),
    }
  }

  beforeEach(async () => {
    const { headers: key } = await createPublishableKey(getContainer())
    const login = { email: "shopper@example.com", password: "a test password" }
    const bearer = async (path) => ({ ...key, authorization: `Bearer ${(await api.post(path, login)).data.token}` })
    const unfinished = await bearer("/auth/customer/emailpass/register")
    await api.post("/store/customers", { email: login.email }, { headers: unfinished })
    callers = {
      stranger: {},
      storefront: key,
      "half-registered customer": unfinished,
      customer: await bearer("/auth/customer/emailpass"),
      "customer at the admin's sign-in": await bearer("/auth/user/emailpass").catch(() => key),
      admin: { ...key, ...(await signInAdmin(api, getContainer())).headers },
    }
  })

  it("refuses the wrong caller at every route", async () => {
    expect(ROUTES.filter(({ audience }) => !audience)).toEqual([])
    const forged = JSON.stringify({
      doctype: "Item",
      name: "MUG",
      signed_request: servers.facebook.sign({ user_id: "1" }, "wrong"),
    })
    const signature = { "x-frappe-webhook-signature": sign(forged, "wrong") }
    const wrong = []

    for (const route of ROUTES.filter(({ audience }) => audience !== "anyone")) {
      const names =
        route.audience === "storefront" ? ["stranger"] : Object.keys(callers).filter((name) => name !== route.audience)
      for (const name of names) {
        // A store route refuses a missing key with 400, and the status page an unknown code with 404.
        const lacksKey =
          name === "stranger" && route.path.startsWith("/store") && route.audience !== "holder of a state"
        const refusal = route.audience === "holder of a code" ? 404 : lacksKey ? 400 : 401
        const status = await statusOf(route, { ...callers[name], ...signature }, forged)
        if (status !== refusal) wrong.push(`${route.name} answers ${status} to a ${name}`)
      }
    }
    expect(wrong).toEqual([])
  })

  it("lets the right caller in at every route, and answers an unknown id or an empty body without a fault", async () => {
    const wrong = []
    for (const route of ROUTES.filter(({ audience }) => !/holder|Meta/.test(audience))) {
      const status = await statusOf(route, rightCaller(route, "{}"))
      if (status === 401 || status >= 500) wrong.push(`${route.name} answers ${status}`)
    }
    expect(wrong).toEqual([])
  })

  it.each([
    ["oversized", JSON.stringify({ name: "x".repeat(5_000_000) })],
    ["deeply nested", `{"doctype": "Item", "name": "MUG", "extra": ${nested(10_000)}}`],
    ["deeply nested where text belongs", `{"name": ${nested(10_000)}, "document": ${nested(1000)}}`],
  ])("refuses a body that is %s, from the right caller too", async (_kind, body) => {
    const wrong = []
    for (const route of ROUTES.filter(({ method }) => method === "POST")) {
      const status = await statusOf(route, rightCaller(route, body), body)
      if (![400, 413].includes(status)) wrong.push(`${route.name} answers ${status}`)
    }
    expect(wrong).toEqual([])
  })
}
