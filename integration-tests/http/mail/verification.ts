import { Modules } from "@medusajs/framework/utils"
import { client } from "../../support/clients"
import { openShop } from "./shop"

const PATH = "/customers/me/email-verification"
const EMAIL = "first_buyer@example.com"

export function verificationSuite(api, getContainer, servers) {
  it("gives an account its guest orders once its own link is opened in it, and not before", async () => {
    const [container, { smtp }] = [getContainer(), servers]
    const shop = await openShop(api, container, smtp)
    const backend = client(api.defaults.baseURL)
    const sql = container.resolve("__pg_connection__")
    const tokenIn = ({ links }) => links[0].replace("http://localhost:8000/account/verify-email#token=", "")
    async function register(email: string) {
      const login = { email, password: "a test password" }
      const as = ({ token }) =>
        client(`${api.defaults.baseURL}/store`, { ...shop.key, authorization: `Bearer ${token}` })
      await as(await backend("/auth/customer/emailpass/register", login))("/customers", { email })
      const call = as(await backend("/auth/customer/emailpass", login))
      return { call, token: tokenIn(await smtp.mailTo(email, "Confirm")) }
    }
    async function guestOrder(email: string, fields = {}) {
      const guest = await container.resolve(Modules.CUSTOMER).createCustomers({ email })
      return shop.storeOrder(email, { customer_id: guest.id, ...fields })
    }
    const canceled = await guestOrder(EMAIL.toUpperCase(), { status: "canceled" })
    await guestOrder("first-buyer@example.com")
    const [owner, other] = [await register(EMAIL), await register("other@example.com")]
    const bought = await shop.buy(EMAIL)
    const orders = async ({ call }) => (await call("/orders?fields=id")).orders.map(({ id }) => id).sort()
    const confirm = ({ call }, token: string) => call(`${PATH}/confirm`, { token })

    await expect(confirm({ call: shop.store }, owner.token)).rejects.toThrow(/^401/)
    await expect(confirm(other, owner.token)).rejects.toThrow(/^403/)
    for (const end of ["", ".wrong"])
      await expect(confirm(owner, owner.token.split(".")[0] + end)).rejects.toThrow(/^400/)
    expect((await owner.call(PATH, {})).email_verification).toEqual({ email: EMAIL, verified: false })
    await shop.quiet()
    expect([await orders(owner), smtp.mailsTo(EMAIL, "Confirm").length]).toEqual([[], 1])

    await sql("auth_verification").update({ requested_at: new Date(Date.now() - 49 * 3600_000) })
    await expect(confirm(owner, owner.token)).rejects.toThrow("expired")
    await owner.call(PATH, {})
    await shop.quiet()
    const mail = await smtp.mailTo(EMAIL, "Confirm")
    expect(mail.text).toContain("works for 48 hours")
    expect((await confirm(owner, tokenIn(mail))).order_ids).toHaveLength(2)
    expect(await confirm(owner, tokenIn(mail))).toEqual({
      email_verification: { email: EMAIL, verified: true },
      order_ids: [],
    })
    expect([await orders(owner), await orders(other)]).toEqual([[canceled.id, bought.id], []])

    await shop.admin(`/customers/${(await owner.call("/customers/me")).customer.id}`, {
      email: "first-buyer@example.com",
    })
    expect((await owner.call(PATH)).email_verification.verified).toBe(false)
    await expect(confirm(owner, tokenIn(mail))).rejects.toThrow(/^403/)
  })
}
