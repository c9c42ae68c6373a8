import { claimsOf, type Shop } from "./shop"

export function hooksSuite(shop: Shop) {
  const post = (hook: string, signed_request: string) =>
    shop.request("post", `/hooks/facebook/${hook}`, { data: new URLSearchParams({ signed_request }), headers: {} })
  const notify = (hook: string, person, payload = {}) =>
    post(hook, shop.servers.facebook.sign({ user_id: person.id, ...payload }))
  const statusPage = (url: string) => shop.request("get", new URL(url).pathname, { headers: {} })

  it.each(["deauthorize", "data-deletion"])("changes nothing for a bad or stale request to %s", async (hook) => {
    const { sign } = shop.servers.facebook
    const person = shop.person()
    const token = await shop.tokenOf(person)
    const [signature] = sign({ user_id: "1" }).split(".")
    const [, payload] = sign({ user_id: person.id }).split(".")

    const requests = [
      [401, sign({ user_id: person.id }, "another secret")],
      [401, `${signature}.${payload}`],
      [401, `short.${payload}`],
      [400, `.${payload}`],
      [400, ""],
      [400, sign({ user_id: person.id, algorithm: "none" })],
      [400, sign({})],
      [200, sign({ user_id: person.id, issued_at: Math.floor(Date.now() / 1000) - 3600 })],
    ]
    for (const [status, request] of requests) expect((await post(hook, request)).status).toBe(status)
    expect((await shop.me(token)).status).toBe(200)
  })

  it("disconnects Facebook when the app is removed and a password remains", async () => {
    const person = shop.person()
    const token = await shop.register(person.email)
    await shop.connect(token, person)

    expect((await notify("deauthorize", person)).status).toBe(200)
    expect(await shop.methods(token)).toEqual(["emailpass"])
  })

  it("signs out a Facebook-only customer who removes the app, and lets them come back", async () => {
    const person = shop.person()
    const token = await shop.tokenOf(person)
    await notify("deauthorize", person)

    expect((await shop.me(token)).status).toBe(401)
    expect(JSON.stringify(await shop.logins())).not.toMatch(/Shopper|example\.com/)
    expect((await shop.me(await shop.tokenOf(person))).data.customer.id).toBe(claimsOf(token).actor_id)
  })

  it("deletes an account that is nothing but Facebook's data, and shows the status", async () => {
    const person = shop.person()
    const token = await shop.tokenOf(person)
    await shop.post("/store/customers/me/addresses", { address_1: "1 Test Street" }, token)
    const region = await shop.container().resolve("region").createRegions({ name: "Test", currency_code: "usd" })
    const { cart } = (await shop.post("/store/carts", { region_id: region.id }, token)).data
    const { data } = await notify("data-deletion", person)

    expect(data).toEqual({
      url: `http://localhost:9000/hooks/facebook/data-deletion/${data.confirmation_code}`,
      confirmation_code: expect.stringMatching(/^[a-z0-9]+$/),
    })
    const page = await statusPage(data.url)
    expect(page.headers["content-type"]).toContain("text/html")
    expect(page.data).toContain("Your account in the shop was deleted")
    expect(page.data).toContain(data.confirmation_code)
    expect(await shop.logins()).toEqual([])
    expect(await shop.customers()).toMatchObject([{ email: null, first_name: null, has_account: false }])
    expect(await shop.container().resolve("customer").listCustomerAddresses()).toEqual([])
    expect((await shop.post(`/store/carts/${cart.id}`, { email: "guest@example.com" })).status).toBe(200)
    expect((await shop.me(token)).status).toBe(401)

    expect((await statusPage((await notify("data-deletion", person)).data.url)).data).toContain("nothing to delete")
    expect(claimsOf(await shop.tokenOf(person)).actor_id).not.toBe(claimsOf(token).actor_id)
  })

  it("deletes only the connection of an account with orders or a password", async () => {
    const [buyer, member] = [shop.person(), shop.person()]
    await shop.placeOrder((await shop.me(await shop.tokenOf(buyer))).data.customer)
    await shop.connect(await shop.register(member.email), member)

    for (const person of [buyer, member]) {
      expect((await statusPage((await notify("data-deletion", person)).data.url)).data).toContain("so it stays")
      expect(await shop.customers({ email: person.email, has_account: true })).toHaveLength(1)
    }
    expect(await shop.logins({ provider: "facebook" })).toEqual([])
  })

  it("knows no code that it did not give out", async () => {
    const { confirmation_code } = (await notify("data-deletion", shop.person())).data
    for (const code of [`1${confirmation_code.slice(1)}`, "unknown", encodeURIComponent("<script>")]) {
      const { status, data } = await shop.get(`/hooks/facebook/data-deletion/${code}`)
      expect([status, data.includes("Request not found"), data.includes("<script>")]).toEqual([404, true, false])
    }
  })
}
