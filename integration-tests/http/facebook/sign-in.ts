import { Modules } from "@medusajs/framework/utils"
import { BINDING, CALLBACK_URL, claimsOf, queryOf, STOREFRONT, type Shop } from "./shop"

export function signInSuite(shop: Shop) {
  it("redirects to Facebook's dialog, or names it when JSON is asked for", async () => {
    const headers = { "x-publishable-api-key": shop.key, accept: "*/*" }
    const states = new Set()
    for (const method of ["get", "post"]) {
      const redirect = await shop.request(method, "/store/auth/facebook", { headers })
      const byFormat = await shop.request(method, "/store/auth/facebook?format=json", { headers })
      const byAccept = await shop.request(method, "/store/auth/facebook")
      expect(redirect.status).toBe(302)

      for (const location of [redirect.headers.location, byFormat.data.location, byAccept.data.location]) {
        expect(location.split("?")[0]).toBe(`${shop.servers.facebook.url}/v26.0/dialog/oauth`)
        expect(queryOf(location)).toEqual({
          client_id: shop.servers.facebook.app.clientId,
          redirect_uri: CALLBACK_URL,
          response_type: "code",
          scope: "email,public_profile",
          state: expect.stringMatching(/^[\w-]{43}$/),
        })
        states.add(queryOf(location).state)
      }
    }
    expect(states.size).toBe(6)
  })

  it("creates the customer at the first sign-in, with a token that works at once and can be refreshed", async () => {
    const person = shop.person({ first_name: "Tést", last_name: "買い物客", email: "Mixed.Case@Example.com" })
    const { status, data } = await shop.signIn(person)

    expect(status).toBe(200)
    expect(Object.keys(data).sort()).toEqual(["authIdentity", "token"])
    const { customer } = (await shop.me(data.token)).data
    expect(customer).toMatchObject({ email: "mixed.case@example.com", first_name: "Tést", last_name: "買い物客" })
    expect(data.authIdentity).toMatchObject({
      app_metadata: { customer_id: customer.id },
      provider_identities: [{ provider: "facebook", entity_id: person.id }],
    })

    const refreshed = await shop.post("/auth/token/refresh", {}, data.token)
    expect((await shop.me(refreshed.data.token)).data.customer.id).toBe(customer.id)
  })

  it("knows a returning person by their id, whatever became of their email", async () => {
    const person = shop.person()
    const first = claimsOf(await shop.tokenOf(person))
    await shop.register("taken@example.com")

    for (const email of ["taken@example.com", undefined]) {
      Object.assign(person, { email })
      expect(claimsOf(await shop.tokenOf(person)).actor_id).toBe(first.actor_id)
    }
  })

  it("makes one customer of several first sign-ins at once", async () => {
    const person = shop.person()
    const returns = await Promise.all([1, 2, 3, 4].map(() => shop.visitFacebook(person)))
    const answers = await Promise.all(returns.map(shop.finish))

    const customers = await shop.customers()
    expect(customers).toHaveLength(1)
    expect(answers.map(({ data }) => claimsOf(data.token).actor_id)).toEqual(Array(4).fill(customers[0].id))
  })

  it("serves a browser that arrives with no header, with or without publishable_key", async () => {
    for (const extra of [{}, { publishable_key: shop.key }]) {
      const back = await shop.visitFacebook(shop.person(), { return_to: "/us/cart?step=1" })
      const target = await shop.arrive({ ...back, ...extra })

      expect(target.split("?")[0]).toBe(`${STOREFRONT}/auth/callback`)
      expect(queryOf(target)).toEqual({ token: expect.any(String), state: back.state, return_to: "/us/cart?step=1" })
      expect((await shop.me(queryOf(target).token)).status).toBe(200)
    }
  })

  it("answers format=json on the callback without a key too", async () => {
    const query = new URLSearchParams({ ...(await shop.visitFacebook(shop.person())), format: "json" })
    const { data } = await shop.request("post", `/store/auth/facebook/cb?${query}`, { headers: { accept: "*/*" } })
    expect((await shop.me(data.token)).status).toBe(200)
  })

  it("still wants a valid key everywhere else", async () => {
    for (const path of ["/store/auth/facebook", "/store/auth/facebook/cb/more", "/store/products", "/store/plugin"]) {
      expect((await shop.request("get", path, { headers: {} })).data.type).toBe("not_allowed")
    }
    const headers = { "x-publishable-api-key": "pk_wrong" }
    expect((await shop.request("get", "/store/auth/facebook/cb", { headers })).data.type).toBe("not_allowed")
  })

  it("relays the code, and no token, to a storefront that finishes with its binding", async () => {
    const back = await shop.visitFacebook(shop.person(), { binding: BINDING, relay_url: `${STOREFRONT}/auth/callback` })
    const target = await shop.arrive(back)

    expect(queryOf(target)).toEqual({ code: back.code, state: back.state })
    const { data } = await shop.finish({ ...queryOf(target), binding: BINDING })
    expect((await shop.me(data.token)).status).toBe(200)
  })

  it("signs in through Medusa's own routes, with a callback_url on the storefront", async () => {
    const started = await shop.post("/auth/customer/facebook", { callback_url: `${STOREFRONT}/own-callback` })
    const back = new URL(await shop.consent(started.data.location, shop.person()))
    expect([back.pathname, back.hash]).toEqual(["/own-callback", "#_=_"])

    const { data } = await shop.get(`/auth/customer/facebook/callback${back.search}`)
    expect(Object.keys(data)).toEqual(["token"])
    expect((await shop.me(data.token)).status).toBe(200)
  })

  it("refuses a person whose customer was deleted from under their identity", async () => {
    const person = shop.person()
    const { actor_id } = claimsOf(await shop.tokenOf(person))
    await shop.container().resolve(Modules.CUSTOMER).softDeleteCustomers([actor_id])

    expect((await shop.signIn(person)).data.reason).toBe("account_closed")
  })

  it("keeps email and password working, and lists both ways in", async () => {
    expect((await shop.me(await shop.register("by.email@example.com"))).status).toBe(200)
    const providers = async (actor) => (await shop.get(`/auth/${actor}/providers`)).data.providers.map(({ id }) => id)
    expect((await providers("customer")).sort()).toEqual(["emailpass", "facebook"])
    expect(await providers("user")).toEqual(["emailpass"])
  })
}
