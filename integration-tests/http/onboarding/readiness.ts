import { createPublishableKey } from "../../support/publishable-key"
import { BREAKAGES } from "./breakages"
import { refusal, sql } from "./helpers"
import { buy } from "./shopper"

const IDS = `select
  (select id from region where name = 'United States') as us, (select id from region where name = 'Europe') as europe,
  (select id from api_key) as key, (select id from sales_channel) as channel, (select id from stock_location) as location,
  (select id from fulfillment_set) as set, (select id from shipping_profile) as profile,
  (select min(id) from shipping_option where name like 'Standard%') as standard,
  (select min(id) from shipping_option where name like 'Express%') as express,
  v.product_id as mug, v.id as variant, i.inventory_item_id as item
  from product_variant v join product_variant_inventory_item i on i.variant_id = v.id where v.sku = 'SAMPLE-MUG-SAGE'`

export function readinessSuite({ api, getContainer, merchant }) {
  const readiness = () => merchant.get("/onboarding/readiness")
  const fix = ({ id }) => merchant.post("/onboarding/repairs", { problem_id: id })

  async function tools() {
    const [ids] = await sql(getContainer(), IDS)
    const setPrices = (prices) => merchant.post(`/products/${ids.mug}/variants/${ids.variant}`, { prices })
    return { ...merchant, ...ids, setPrices, sql: (text, values) => sql(getContainer(), text, values) }
  }

  it.each(BREAKAGES)("$check: names $code when buying fails, and buys once it is repaired", async (breakage) => {
    const { check, code, says, count = 1, country, breaks, fails, mends } = breakage
    const shop = await tools()
    const buyMug = () => buy(api, { variant: "Sage", country })
    await breaks(shop)
    await expect(buyMug()).rejects.toThrow(fails)

    const { ready, checks } = await readiness()
    const failing = checks.filter((it) => !it.ok && !it.is_waiting)
    expect(ready).toBe(false)
    expect(failing).toMatchObject([
      {
        id: check,
        message: expect.stringContaining(says),
        link: expect.stringMatching(/^\/app\/\w/),
        problems: Array(count).fill({ code }),
      },
    ])

    if (mends) {
      expect((await refusal(fix(failing[0].problems[0]))).message).toMatch(/only you can make/)
      await mends(shop)
    } else {
      for (let n = 0; n < count; n++) expect(await fix((await merchant.problems())[0])).toEqual({ repaired: true })
      expect(await fix(failing[0].problems[0])).toEqual({ repaired: false })
    }
    expect((await readiness()).ready).toBe(true)
    expect((await buyMug()).status).toBe("pending")
  })

  it("names a currency and a fulfillment provider whose loss stops the merchant before it stops a customer", async () => {
    const { post, get, location, standard } = await tools()
    const [store] = (await get("/stores")).stores
    await post(`/stores/${store.id}`, { supported_currencies: [{ currency_code: "usd", is_default: true }] })
    await post(`/stock-locations/${location}/fulfillment-providers`, { remove: ["manual_manual"] })
    const rename = () => post(`/shipping-options/${standard}`, { name: "Ground" })
    expect((await refusal(rename())).message).toMatch(/not enabled for the service location/)
    expect((await buy(api, { country: "de" })).status).toBe("pending")

    const problems = await merchant.problems()
    expect(problems.map(({ code }) => code)).toEqual(["region_currency", "location_without_provider"])
    await Promise.all([...problems, ...problems].map(fix))
    expect((await readiness()).ready).toBe(true)
    expect((await rename()).shipping_option.name).toBe("Ground")
  })

  it("checks each channel that a key opens, and no other", async () => {
    const { post, mug, key } = await tools()
    const { sales_channel } = await post("/sales-channels", { name: "Wholesale" })
    expect((await readiness()).ready).toBe(true)

    const { token } = (await createPublishableKey(getContainer(), sales_channel.id)).key
    await expect(buy(api, { key: token })).rejects.toThrow("product: no product")
    const problems = await merchant.problems()
    expect(problems).toMatchObject(
      ["empty_channel", "channel_without_location"].map((code) => ({ code, params: { channel: "Wholesale" } })),
    )
    await post(`/sales-channels/${sales_channel.id}/products`, { add: [mug] })
    await fix(problems[1])
    expect((await readiness()).ready).toBe(true)
    expect((await buy(api, { key: token })).status).toBe("pending")

    await post(`/api-keys/${key}/sales-channels`, { add: [sales_channel.id] })
    await expect(buy(api)).rejects.toThrow(/^cart: .*multiple associated sales channels/)
    expect(await merchant.problems()).toMatchObject([{ code: "key_with_many_channels" }])
  })
}
