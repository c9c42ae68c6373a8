import { Modules } from "@medusajs/framework/utils"
import { countRows, refusal } from "./helpers"
import { buy } from "./shopper"

export function emptyStoreSuite({ api, getContainer, merchant }) {
  const setUp = (country_code, currency_code) =>
    merchant.post("/onboarding/store-setup", { country_code, currency_code })

  it("says what is missing, and suggests each country's currency", async () => {
    const { ready, checks } = await merchant.get("/onboarding/readiness")
    expect(ready).toBe(false)
    expect(checks.filter((check) => check.ok).map(({ id }) => id)).toEqual(["publishable_key", "tax"])
    expect(checks[0]).toMatchObject({
      id: "region",
      message: expect.stringContaining("no region"),
      link: "/app/settings/regions",
    })
    expect((await merchant.get("/onboarding/guide")).guide.needs_region).toBe(true)
    await expect(buy(api)).rejects.toThrow("region: no region")

    const { countries } = await merchant.get("/onboarding/store-setup")
    const suggested = Object.fromEntries(countries.map(({ code, currency_code }) => [code, currency_code]))
    expect(suggested).toMatchObject({ us: "usd", de: "eur", gb: "gbp", jp: "jpy", ch: "chf", ec: "usd", aq: null })

    expect((await refusal(merchant.post("/onboarding/sample-order"))).message).toMatch(/needs a product/)
    await merchant.post("/onboarding/sample-product")
    expect(await refusal(merchant.post("/onboarding/sample-order"))).toEqual({
      status: 400,
      message: expect.stringContaining("no region"),
    })
  })

  it("takes orders after two answers, despite a failure halfway and a double click", async () => {
    expect(await refusal(setUp("zz", "jpy"))).toEqual({ status: 400, message: expect.stringContaining('country "zz"') })
    expect(await refusal(setUp("jp", "zzz"))).toEqual({
      status: 400,
      message: expect.stringContaining('currency "zzz"'),
    })
    jest
      .spyOn(getContainer().resolve(Modules.PRICING), "createPriceSets")
      .mockRejectedValueOnce(new Error("A failure that the test asked for"))
    expect((await refusal(setUp("JP", "JPY"))).status).toBe(500)

    await Promise.all([setUp("jp", "jpy"), setUp("jp", "jpy")])
    expect((await refusal(setUp("fr", "eur"))).message).toMatch(/already has the region “Japan”/)
    const [first, second] = await Promise.all([1, 2].map(() => merchant.post("/onboarding/sample-product")))

    expect(second.product.id).toBe(first.product.id)
    const one = {
      region: 1,
      stock_location: 1,
      service_zone: 1,
      shipping_option: 1,
      store_currency: 1,
      api_key: 1,
      product: 1,
    }
    expect(await countRows(getContainer(), Object.keys(one))).toEqual(one)
    expect((await merchant.get("/onboarding/readiness")).ready).toBe(true)
    expect(await buy(api, { handle: first.product.handle, country: "jp" })).toMatchObject({
      item_total: 3400,
      shipping_total: 800,
    })
  })
}
