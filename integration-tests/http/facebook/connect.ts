import { Modules } from "@medusajs/framework/utils"
import { until } from "../../support/eventually"
import { claimsOf, type Shop } from "./shop"

export function connectSuite(shop: Shop) {
  it("connects Facebook to the account that owns the email, and disconnects it again", async () => {
    const person = shop.person()
    const token = await shop.register(person.email)
    expect((await shop.signIn(person)).data.reason).toBe("email_taken")

    expect((await shop.connect(token, person)).data.sign_in_methods).toEqual([
      { provider: "emailpass", label: person.email, is_revoked: false },
      { provider: "facebook", label: "Test Shopper", is_revoked: false },
    ])
    expect((await shop.connect(token, person)).status).toBe(200)
    expect(claimsOf(await shop.tokenOf(person)).actor_id).toBe(claimsOf(token).actor_id)

    expect((await shop.disconnect(token)).status).toBe(200)
    expect(await shop.methods(token)).toEqual(["emailpass"])
    expect((await shop.signIn(person)).data.reason).toBe("email_taken")
  })

  it("ends Facebook's sessions at a disconnection, for good", async () => {
    const person = shop.person()
    const token = await shop.register(person.email)
    await shop.connect(token, person)
    const byFacebook = await shop.tokenOf(person)
    const region = await shop.container().resolve(Modules.REGION).createRegions({ name: "Test", currency_code: "usd" })
    const cartOwner = async () =>
      (await shop.post("/store/carts", { region_id: region.id }, byFacebook)).data.cart.customer_id
    expect(await cartOwner()).toBe(claimsOf(token).actor_id)
    await shop.disconnect(token)
    expect(await cartOwner()).toBeNull()

    const statuses = async () => [
      (await shop.me(byFacebook)).status,
      (await shop.get("/store/orders", byFacebook)).status,
      (await shop.get("/store/customers/me/addresses", byFacebook)).status,
      (await shop.post("/store/customers/me/facebook", {}, byFacebook)).status,
      (await shop.post("/auth/mfa/factors", { provider: "totp" }, byFacebook)).status,
      (await shop.post("/auth/token/refresh", {}, byFacebook)).status,
    ]
    expect(await statuses()).toEqual(Array(6).fill(401))
    // A token's age is known only to the second.
    await until(() => Date.now() / 1000 >= claimsOf(byFacebook).iat + 1)
    await shop.connect(token, shop.person())
    expect(await statuses()).toEqual(Array(6).fill(401))
  })

  it("never removes the last way in", async () => {
    const token = await shop.tokenOf(shop.person())
    const { status, data } = await shop.disconnect(token)
    expect([status, data.message]).toEqual([400, expect.stringContaining("Set a password first")])
    expect(await shop.methods(token)).toEqual(["facebook"])
  })

  it("refuses a profile that another account has, and a second profile", async () => {
    const taken = shop.person()
    await shop.signIn(taken)
    const token = await shop.register("owner@example.com")
    expect((await shop.connect(token, taken)).data.code).toBe("connected_elsewhere")

    const answers = await Promise.all([shop.connect(token, shop.person()), shop.connect(token, shop.person())])
    expect(answers.map(({ data }) => data.code ?? "connected").sort()).toEqual(["already_connected", "connected"])
  })

  it("connects a profile whose own sign-up stopped at the email form, whose token then opens nothing", async () => {
    const person = shop.person({ email: undefined })
    const unfinished = await shop.tokenOf(person)
    const token = await shop.register("owner@example.com")

    expect((await shop.connect(token, person)).status).toBe(200)
    expect(claimsOf(await shop.tokenOf(person)).actor_id).toBe(claimsOf(token).actor_id)
    expect((await shop.post("/auth/token/refresh", {}, unfinished)).status).toBe(401)
  })

  it("finishes a connection only for the customer who began it, and never as a sign-in", async () => {
    const person = shop.person()
    const [own, other] = [await shop.register("own@example.com"), await shop.register("other@example.com")]
    const finish = (back, token?) => shop.post("/store/customers/me/facebook/callback", back, token)

    const stranger = await finish(await shop.visitToConnect(own, person), other)
    expect([stranger.status, stranger.data.code]).toEqual([400, "other_browser"])
    expect((await finish(await shop.visitToConnect(own, person))).status).toBe(401)
    expect((await shop.finish(await shop.visitToConnect(own, person))).data.reason).toBe("other_browser")
    expect((await shop.connect(own)).data.code).toBe("denied")
    expect(await shop.logins({ provider: "facebook" })).toEqual([])
  })
}
