import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { signInAdmin } from "../../support/admin"
import { CALLBACK_URL, claimsOf, type Shop } from "./shop"

const urls = {
  redirect_uri: CALLBACK_URL,
  deauthorize: "http://localhost:9000/hooks/facebook/deauthorize",
  data_deletion: "http://localhost:9000/hooks/facebook/data-deletion",
}

export function adminSuite(shop: Shop) {
  let admin
  const status = async () => (await shop.request("get", "/admin/facebook", admin)).data.facebook
  beforeEach(async () => {
    admin = await signInAdmin(shop.api, shop.container())
  })

  it("shows the status and the addresses for Meta, and the last problem until a sign-in works", async () => {
    const person = shop.person()
    shop.servers.facebook.faults.push({ at: "exchange", kind: "graph_error", code: 101 })
    await shop.signIn(person)
    expect((await status()).last_problem).toMatchObject({ reason: "misconfigured", detail: "Graph error 101" })

    await shop.signIn(person)
    expect(await status()).toEqual({
      configured: true,
      app_id: shop.servers.facebook.app.clientId,
      api_version: "v26.0",
      scope: ["email", "public_profile"],
      simulated: true,
      urls,
      last_problem: null,
    })
  })

  it("says that Facebook is off when it has no options, and still gives the addresses", async () => {
    const { modules } = shop.container().resolve(ContainerRegistrationKeys.CONFIG_MODULE)
    jest.replaceProperty(modules[Modules.AUTH].options, "providers", [])

    expect(await status()).toMatchObject({ configured: false, app_id: null, urls })
    const answers = [
      await shop.post("/store/auth/facebook"),
      await shop.post("/auth/customer/facebook"),
      await shop.post("/hooks/facebook/deauthorize"),
      await shop.request("get", "/store/auth/facebook/cb", { headers: {} }),
    ]
    for (const { status, data } of answers) {
      expect([status, data.message]).toEqual([400, "Facebook sign-in is not set up for this shop."])
    }
  })

  it("lists a customer's ways in, and none for a guest", async () => {
    const methods = (id: string) => shop.request("get", `/admin/customers/${id}/sign-in-methods`, admin)
    const { actor_id } = claimsOf(await shop.tokenOf(shop.person()))
    const guest = await shop.container().resolve(Modules.CUSTOMER).createCustomers({ email: "guest@example.com" })

    expect((await methods(actor_id)).data.sign_in_methods).toEqual([
      { provider: "facebook", label: "Test Shopper", is_revoked: false },
    ])
    expect((await methods(guest.id)).data.sign_in_methods).toEqual([])
    expect((await methods("cus_unknown")).status).toBe(404)
  })

  it("answers the two health routes with an empty 200, and keeps the admin's routes for admins", async () => {
    for (const answer of [await shop.get("/store/plugin"), await shop.request("get", "/admin/plugin", admin)]) {
      expect([answer.status, answer.data]).toEqual([200, ""])
    }
    const token = await shop.tokenOf(shop.person())
    for (const path of ["plugin", "facebook", "mail", `customers/${claimsOf(token).actor_id}/sign-in-methods`]) {
      expect((await shop.get(`/admin/${path}`, token)).status).toBe(401)
    }
  })

  it("sends a test mail, and says what to check when the mail server refuses", async () => {
    const { smtp } = shop.servers
    expect((await shop.request("post", "/admin/mail/test", admin)).data).toEqual({ to: "admin@example.com" })
    expect(smtp.received.at(-1).text).toContain("Your shop can send mail.")

    jest.replaceProperty(smtp, "password", "changed")
    expect((await shop.request("post", "/admin/mail/test", admin)).data.message).toBe(
      "The mail server refused the user name or the password. Check them in SMTP_URL. (EAUTH 535)",
    )
    expect((await shop.request("get", "/admin/mail", admin)).data.mail).toMatchObject({
      transport: "smtp",
      destination: smtp.host,
      recent: [{ status: "failure" }, { status: "success", to: "admin@example.com", template: "test" }],
    })
  })
}
