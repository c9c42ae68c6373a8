import { Modules } from "@medusajs/framework/utils"
import { claimsOf, PASSWORD, queryOf, STOREFRONT, type Shop } from "./shop"

export function emailsSuite(shop: Shop) {
  it("asks once more for a declined email, and then passes on the state that the storefront knows", async () => {
    const person = shop.person()
    const first = await shop.visitFacebook(person, { return_to: "/cart" }, { shareEmail: false })
    const dialog = await shop.arrive(first)
    expect(queryOf(dialog).auth_type).toBe("rerequest")
    expect(await shop.customers()).toEqual([])

    const target = queryOf(await shop.arrive(queryOf(await shop.consent(dialog, person))))
    expect(target).toEqual({ token: expect.any(String), state: first.state, return_to: "/cart" })
    expect((await shop.me(target.token)).data.customer.email).toBe(person.email)
  })

  it("leaves the email to a form after that, and never merges two such people", async () => {
    const ids: string[] = []
    for (const email of ["typed.one@example.com", "typed.two@example.com"]) {
      const person = shop.person({ email: undefined })
      const dialog = await shop.arrive(await shop.visitFacebook(person))
      const target = await shop.arrive(queryOf(await shop.consent(dialog, person)))
      const { token, email_required } = queryOf(target)
      expect([target.split("?")[0], email_required]).toEqual([`${STOREFRONT}/auth/callback`, "true"])
      expect((await shop.me(token)).status).toBe(401)

      const { customer } = (await shop.post("/store/customers", { email }, token)).data
      const refreshed = await shop.post("/auth/token/refresh", {}, token)
      expect((await shop.me(refreshed.data.token)).data.customer.email).toBe(email)
      expect(claimsOf(await shop.tokenOf(person)).actor_id).toBe(customer.id)
      ids.push(customer.id)
    }
    expect(new Set(ids).size).toBe(2)
  })

  it("refuses a typed email that belongs to an account, in any case", async () => {
    await shop.register("owner@example.com")
    const { data } = await shop.signIn(shop.person({ email: undefined }))
    expect(data).toMatchObject({ email_required: true, location: expect.stringContaining("auth_type=rerequest") })

    const refused = await shop.post("/store/customers", { email: "OWNER@example.com" }, data.token)
    expect([refused.status, refused.data.message]).toEqual([422, expect.stringContaining("Sign in, then connect")])
    expect((await shop.me((await shop.post("/auth/token/refresh", {}, data.token)).data.token)).status).toBe(401)
    expect(await shop.customers()).toHaveLength(1)
  })

  it("gives neither entry nor a duplicate when Facebook's email belongs to an account", async () => {
    await shop.container().resolve(Modules.CUSTOMER).createCustomers({ email: "Owner@Example.com", has_account: true })
    const person = shop.person({ email: "owner@example.com" })
    const error = expect.stringContaining("Sign in, then connect Facebook")

    const json = await shop.signIn(person)
    expect([json.status, json.data]).toEqual([
      401,
      { error, type: "authentication_error", reason: "email_taken", message: error },
    ])
    for (const actor of ["customer", "%63ustomer"]) {
      const core = await shop.post(`/auth/${actor}/facebook/callback`, await shop.visitFacebook(person))
      expect([core.status, core.data.message]).toEqual([401, error])
    }
    expect(await shop.customers()).toHaveLength(1)
    expect(await shop.logins({ provider: "facebook" })).toEqual([])
  })

  it("does not read an underscore in an email as a wildcard", async () => {
    await shop.register("a.b@example.com")
    expect((await shop.signIn(shop.person({ email: "a_b@example.com" }))).status).toBe(200)
  })

  it("lets only one of two people with the same email sign up at once", async () => {
    const returns = await Promise.all([1, 2].map(() => shop.visitFacebook(shop.person({ email: "same@example.com" }))))
    const answers = await Promise.all(returns.map(shop.finish))

    expect(answers.map(({ data }) => data.reason ?? "signed in").sort()).toEqual(["email_taken", "signed in"])
    expect(await shop.customers()).toHaveLength(1)
  })

  it("lets a past guest sign up, without opening the guest's orders", async () => {
    const person = shop.person()
    const guest = await shop.container().resolve(Modules.CUSTOMER).createCustomers({ email: person.email })
    await shop.placeOrder(guest)
    const token = await shop.tokenOf(person)
    const { customer } = (await shop.me(token)).data
    const own = await shop.placeOrder(customer)

    expect(customer.id).not.toBe(guest.id)
    expect((await shop.get("/store/orders", token)).data.orders.map(({ id }) => id)).toEqual([own.id])
  })

  it("does not open a Facebook customer's account to someone who registers their email", async () => {
    const person = shop.person()
    await shop.signIn(person)

    for (const email of [person.email, person.email.toUpperCase()]) {
      const { data } = await shop.post("/auth/customer/emailpass/register", { email, password: PASSWORD })
      expect((await shop.post("/store/customers", { email }, data.token)).status).toBe(422)
      expect((await shop.me((await shop.logIn(email)).data.token)).status).toBe(401)
    }
  })
}
