import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { generateResetPasswordTokenWorkflow } from "@medusajs/medusa/core-flows"
import { signInAdmin } from "../../support/admin"
import { until } from "../../support/eventually"
import { claimsOf, moveClock, PASSWORD, STOREFRONT, type Shop } from "./shop"

const NEW_PASSWORD = "another test password"

export function passwordResetSuite(shop: Shop) {
  const ask = (identifier: string, actor = "customer") =>
    shop.post(`/auth/${actor}/emailpass/reset-password`, { identifier })
  const mailsTo = (email: string) => shop.servers.smtp.mailsTo(email, "password")
  const update = (token: string, extra = {}) =>
    shop.post("/auth/customer/emailpass/update", { password: NEW_PASSWORD, ...extra }, token)

  async function mailedToken(email: string, actor?: string) {
    await ask(email, actor)
    const mail = await until(() => mailsTo(email.toLowerCase())[0])
    await until(async () => (await notifications()).every(({ status }) => status === "success"))
    return /[#?]token=([\w.-]+)/.exec(mail.text)![1]
  }
  const notifications = () =>
    shop
      .container()
      .resolve(Modules.NOTIFICATION)
      .listNotifications({ template: ["password-reset", "password-not-reset"] })

  it("mails a link that sets a new password once and signs out the old sessions", async () => {
    const { email } = shop.person()
    const session = await shop.register(email)
    const token = await mailedToken(email.toUpperCase())
    expect(mailsTo(email)[0].text).toContain(`${STOREFRONT}/account/reset-password#token=${token}`)
    expect(mailsTo(email)[0].raw).toContain("From: Test Shop <shop@example.com>")

    await until(() => Date.now() / 1000 >= claimsOf(session).iat + 1)
    expect((await update(token)).data).toEqual({ success: true, facebook_disconnected: false })
    expect((await update(token)).status).toBe(401)
    expect((await shop.logIn(email)).status).toBe(401)
    expect((await shop.me(session)).status).toBe(401)
    expect((await shop.me((await shop.logIn(email, NEW_PASSWORD)).data.token)).status).toBe(200)

    await ask(email)
    expect((await until(() => mailsTo(email)[1])).text).not.toContain(token)
  })

  it("refuses a link after 15 minutes, and a session's token in its place", async () => {
    const { email } = shop.person()
    expect((await update(await shop.register(email))).status).toBe(401)
    const token = await mailedToken(email)
    moveClock(16 * 60_000)
    expect((await update(token)).status).toBe(401)
  })

  it("answers alike for everyone, and mails only a customer, once a minute", async () => {
    const [customer, last, guest, admin] = [1, 2, 3, 4].map(() => shop.person().email)
    await Promise.all([customer, last].map(shop.register))
    await shop.container().resolve(Modules.CUSTOMER).createCustomers({ email: guest })
    await signInAdmin(shop.api, shop.container(), { email: admin })

    for (const identifier of [
      guest,
      admin,
      "nobody@example.com",
      "%@example.com",
      "\0",
      customer,
      customer,
      customer,
    ]) {
      const { status, data } = await ask(identifier)
      expect([status, data]).toEqual([201, "Created"])
    }
    await until(() => mailsTo(customer)[0])
    await mailedToken(last)
    expect((await notifications()).map(({ to }) => to).sort()).toEqual([customer, last].sort())
  })

  it("does not let a customer's link change an admin's password", async () => {
    await signInAdmin(shop.api, shop.container())
    const { jwtSecret } = shop.container().resolve(ContainerRegistrationKeys.CONFIG_MODULE).projectConfig.http
    const { result: token } = await generateResetPasswordTokenWorkflow(shop.container()).run({
      input: { entityId: "admin@example.com", actorType: "customer", provider: "emailpass", secret: jwtSecret },
    })
    expect((await update(token)).status).toBe(401)
    const login = await shop.post("/auth/user/emailpass", { email: "admin@example.com", password: PASSWORD })
    expect(login.status).toBe(200)
  })

  it("mails an admin a link to the admin, which a Facebook customer with that email cannot spoil", async () => {
    const person = shop.person()
    await signInAdmin(shop.api, shop.container(), { email: person.email })
    const session = await shop.tokenOf(person)
    const token = await mailedToken(person.email, "user")
    expect(mailsTo(person.email)[0].text).toContain(`http://localhost:9000/app/reset-password?token=${token}`)

    await ask(person.email)
    const { text } = await until(() => mailsTo(person.email)[1])
    expect([text.includes("the storefront cannot set one"), text.includes("token")]).toEqual([true, false])
    expect(await shop.methods(session)).toEqual(["facebook"])
    expect((await shop.post("/auth/user/emailpass/update", { password: NEW_PASSWORD }, token)).status).toBe(200)
  })

  it("gives a signed-in Facebook customer a password, and not to whoever registered their email", async () => {
    const person = shop.person()
    const session = await shop.tokenOf(person)
    const squatter = await shop.post("/auth/customer/emailpass/register", { email: person.email, password: PASSWORD })
    const token = await mailedToken(person.email)

    expect((await shop.disconnect(session)).status).toBe(400)
    expect((await shop.logIn(person.email)).status).toBe(401)
    expect((await shop.post("/auth/token/refresh", {}, squatter.data.token)).status).toBe(401)

    expect((await update(token, { session_token: session })).data.facebook_disconnected).toBe(false)
    expect(await shop.methods(session)).toEqual(["emailpass", "facebook"])
    const { data } = await shop.logIn(person.email, NEW_PASSWORD)
    expect(claimsOf(data.token).actor_id).toBe(claimsOf(session).actor_id)
  })

  it("shuts out a stranger who signed up first with the mailbox owner's email", async () => {
    const { email } = shop.person()
    const stranger = shop.person({ email })
    const session = await shop.tokenOf(stranger)
    const elsewhere = await shop.register("another.account@example.com")

    const { data } = await update(await mailedToken(email), { session_token: elsewhere })
    expect(data.facebook_disconnected).toBe(true)
    expect((await shop.me(session)).status).toBe(401)
    expect((await shop.signIn(stranger)).data.reason).toBe("email_taken")
  })

  it("keeps the shop's name as text in the mail, and the link out of the database and the log", async () => {
    const stores = shop.container().resolve(Modules.STORE)
    const [store] = await stores.listStores()
    await stores.updateStores(store.id, { name: "<b>Shop</b>\r\nBcc: other@example.com" })
    const logger = shop.container().resolve(ContainerRegistrationKeys.LOGGER)
    const logs = ["debug", "info", "warn", "error"].map((level) => jest.spyOn(logger, level))
    const { email } = shop.person()
    await shop.register(email)
    const token = await mailedToken(email)

    const [{ raw, html }] = mailsTo(email)
    expect(shop.servers.smtp.mailsTo("other@example.com", "password")).toEqual([])
    expect(raw.split("\r\n\r\n")[0]).not.toMatch(/^Bcc:/m)
    expect(html).toContain("&#60;b&#62;Shop")
    expect(JSON.stringify([await notifications(), logs.map((spy) => spy.mock.calls)])).not.toContain(token)
  })
}
