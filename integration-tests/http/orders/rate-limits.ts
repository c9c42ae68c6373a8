import { generateResetPasswordTokenWorkflow } from "@medusajs/medusa/core-flows"
import { signInAdmin } from "../../support/admin"
import { createPublishableKey } from "../../support/publishable-key"

export function rateLimitsSuite(api, getContainer) {
  const post = (from: string, path: string, data: object, { headers = {}, method = "POST" } = {}) =>
    api.request({ method, url: path, data, headers: { ...headers, "x-forwarded-for": from }, validateStatus: null })

  /** How many requests get through before the first 429. */
  async function allowed(send: (n: number) => Promise<{ status: number; headers; data }>) {
    for (let n = 0; n < 45; n++) {
      const { status, headers, data } = await send(n)
      if (status !== 429) continue
      expect(Number(headers["retry-after"])).toBeGreaterThan(0)
      expect(Number(headers["retry-after"])).toBeLessThanOrEqual(600)
      expect(data).toEqual({
        type: "too_many_requests",
        message: expect.stringMatching(/^Too many attempts. Try again in/),
      })
      return n
    }
  }

  it("limits wrong passwords however they are sent, and lets the owner in", async () => {
    const login = { email: "owner@example.com", password: "a test password" }
    await signInAdmin(api, getContainer(), login)
    const signIn = async (from: string, password = login.password) =>
      (await post(from, "/auth/user/emailpass", { ...login, password })).status
    const paths = ["/auth/user/emailpass", "/AUTH/customer/emailpass/", "/auth/user/%65mailpass?x=1"]
    const guess = (from: string, n: number) => {
      const body = { email: n % 4 ? " Owner@Example.com" : login.email, password: "wrong" }
      return post(from, paths[n % 3], body, { method: n % 2 ? "GET" : "POST" })
    }

    expect(await allowed((n) => guess(`198.51.100.${n}, 203.0.113.1`, n))).toBe(10)
    expect([await signIn("203.0.113.1"), await signIn("203.0.113.2")]).toEqual([429, 200])
    expect(await allowed((n) => guess(`198.51.100.${n}`, n))).toBe(10)
    expect([await signIn("203.0.113.2"), await signIn("203.0.113.3")]).toEqual([200, 429])

    const { jwtSecret: secret } = getContainer().resolve("configModule").projectConfig.http
    const { result: token } = await generateResetPasswordTokenWorkflow(getContainer()).run({
      input: { entityId: login.email, actorType: "user", provider: "emailpass", secret },
    })
    const headers = { authorization: `Bearer ${token}` }
    await post("203.0.113.1", "/auth/user/emailpass/update", { password: "a new password" }, { headers })
    expect(await signIn("203.0.113.1", "a new password")).toBe(200)
  })

  it("limits everything else that guesses or mails, by account and by client", async () => {
    const key = await createPublishableKey(getContainer())
    const login = { email: "shopper@example.com", password: "a test password" }
    const bearer = async (path) => ({
      ...key.headers,
      authorization: `Bearer ${(await api.post(path, login)).data.token}`,
    })
    await api.post(
      "/store/customers",
      { email: login.email },
      { headers: await bearer("/auth/customer/emailpass/register") },
    )
    const customer = { headers: await bearer("/auth/customer/emailpass") }
    const logger = getContainer().resolve("logger")
    const warn = jest.spyOn(logger, "warn")
    // Medusa logs a fault for each unknown cart and payment collection below.
    const error = jest.spyOn(logger, "error").mockImplementation()
    const email = (n: number) => (n % 2 ? "someone@example.com" : "Someone@Example.com")
    const many = (n: number) => `2001:db8:${n}::1`
    const codes = { promo_codes: ["ONE", "TWO"] }
    const carts = ["/store/carts/cart_1/promotions", "/store/carts/cart_1"]
    const session = (from, id) =>
      post(from, `/store/payment-collections/${id}/payment-sessions`, { provider_id: "none" }, key)
    const items = [{ id: "line", quantity: 1 }]
    const askForReturn = (n: number) =>
      n % 2
        ? post(many(n), "/store/order-status/order_1/returns", { items }, key)
        : post(many(n), "/store/returns", { order_id: "order_1", items, return_shipping: { option_id: "none" } }, key)

    expect({
      registration: await allowed((n) =>
        post("203.0.113.10", "/auth/customer/emailpass/register", { email: email(n) }),
      ),
      "registration, by client": await allowed((n) =>
        post(`2001:db8:ffff::${n}`, "/auth/customer/emailpass/register", { email: `${n}@example.com` }),
      ),
      reset: await allowed((n) =>
        post("203.0.113.10", "/auth/customer/emailpass/reset-password", { identifier: email(n) }),
      ),
      "an admin's reset, by account": await allowed((n) =>
        post(many(n), "/auth/user/emailpass/reset-password", { identifier: "staff@example.com" }),
      ),
      "look-up": await allowed((n) => post("203.0.113.10", "/store/order-lookup", { number: n, email: email(n) }, key)),
      returns: await allowed(askForReturn),
      invoices: await allowed((n) =>
        post(many(n), `/store/orders/order_1/invoices/${n}`, undefined, { ...key, method: "GET" }),
      ),
      "second factor": await allowed((n) =>
        post(many(n), `/auth/mfa/challenges/${n}/verify`, { method: "totp", code: "000000" }, customer),
      ),
      "verification mail": await allowed((n) => post(many(n), "/store/customers/me/email-verification", {}, customer)),
      "verification link": await allowed(() =>
        post("10.0.0.9", "/store/customers/me/email-verification/confirm", { token: "wrong" }, customer),
      ),
      "pairs of codes, by cart": await allowed((n) => post(many(n), carts[n % 2], codes, key)),
      "pairs of codes in new carts": await allowed(() => post("203.0.113.10", "/store/carts", codes, key)),
      "payments, by cart": await allowed((n) => session(many(n), "paycol_1")),
      "payments, by client": await allowed((n) => session("203.0.113.10", `paycol_new${n}`)),
    }).toEqual({
      ...{ registration: 5, "registration, by client": 20, reset: 5, "an admin's reset, by account": 10 },
      ...{ "look-up": 5, returns: 10, "second factor": 10, "verification mail": 5, "verification link": 20 },
      ...{ "pairs of codes, by cart": 10, "pairs of codes in new carts": 20 },
      ...{ "payments, by cart": 20, "payments, by client": 40, invoices: 10 },
    })
    expect((await post("203.0.113.10", "/store/carts/cart_1", { email: login.email }, key)).status).toBe(404)
    const advice = warn.mock.calls.flat().filter((text) => /TRUSTED_PROXIES/.test(text))
    expect(advice).toEqual([expect.stringContaining("10.0.0.9")])
    for (const spy of [warn, error]) spy.mockRestore()
  })
}
