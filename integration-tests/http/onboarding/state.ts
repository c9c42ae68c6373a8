import { countRows, refusal, sql } from "./helpers"

export function stateSuite({ api, getContainer, merchant }) {
  it("has exactly one row, even under simultaneous first requests", async () => {
    const onboarding = getContainer().resolve("onboarding")
    // Straight at the service as well, as a second server without a shared lock would be.
    const states = await Promise.all(
      Array.from({ length: 12 }, (_, n) => (n % 2 ? merchant.status() : onboarding.getState())),
    )

    for (const state of states)
      expect(state).toMatchObject({ id: states[0].id, current_step: null, is_complete: false, product_id: null })
    expect(await countRows(getContainer(), ["onboarding_state"])).toEqual({ onboarding_state: 1 })
    await expect(sql(getContainer(), "insert into onboarding_state (id) values ('second')")).rejects.toThrow(
      /single_row/,
    )
  })

  it("changes only the fields that are sent, and refuses unknown ones", async () => {
    const { id } = await merchant.createProduct()
    await merchant.post("/onboarding", { current_step: "create_order", product_id: id })
    const { status } = await merchant.post("/onboarding", { is_complete: true })
    expect(status).toMatchObject({ current_step: "create_order", is_complete: true, product_id: id })

    const bodies = [
      { current_step: "launch" },
      { colour: "red" },
      { is_complete: "no" },
      { product_id: "prod_none" },
      { product_id: "a\0" },
    ]
    for (const body of bodies) {
      expect(await refusal(merchant.post("/onboarding", body))).toEqual({
        status: 400,
        message: expect.stringContaining(Object.keys(body)[0]),
      })
    }
    expect(await merchant.status()).toEqual(status)
  })

  it("is for admins only", async () => {
    const { token } = (
      await api.post("/auth/customer/emailpass/register", { email: "shopper@example.com", password: "a test password" })
    ).data
    const routes = {
      get: ["", "/readiness", "/guide", "/store-setup", "/sample-data"],
      post: ["", "/restart", "/repairs", "/store-setup", "/sample-product", "/sample-order"],
      delete: ["/sample-data"],
    }
    for (const headers of [{}, { authorization: `Bearer ${token}` }]) {
      for (const [method, paths] of Object.entries(routes)) {
        for (const path of paths) {
          expect((await refusal(api.request({ method, url: `/admin/onboarding${path}`, headers }))).status).toBe(401)
        }
      }
    }
  })

  it("puts the widget on top of a page without disturbing the merchant's arrangement", async () => {
    const layout = (zone) => `/layouts/${zone}/configuration`
    const own = { "core:Table": { order: -3 }, "widget:other": { hidden: true } }
    const moved = { "widget:onboarding-guide": { order: 7 } }
    await merchant.post(layout("order.list"), { is_default: true, configuration: { widgets: own } })
    await merchant.post(layout("order.list"), { configuration: { widgets: own } })
    await merchant.post(layout("order.details"), { is_default: true, configuration: { widgets: moved } })

    const [fresh] = await Promise.all([merchant.get(layout("product.list")), merchant.get(layout("product.list"))])
    expect(fresh.default_configuration.configuration.widgets).toEqual({ "widget:onboarding-guide": { order: -1 } })
    const merged = await merchant.get(layout("order.list"))
    for (const { configuration } of [merged.default_configuration, merged.personal_configuration]) {
      expect(configuration.widgets).toEqual({ ...own, "widget:onboarding-guide": { order: -4 } })
    }
    expect((await merchant.get(layout("order.details"))).default_configuration.configuration.widgets).toEqual(moved)
    expect((await merchant.get(layout("customer.list"))).default_configuration).toBeNull()
  })
}
