import { DateTime } from "luxon"
import { buy } from "../onboarding/shopper"
import type { Shop } from "./shop"

export function pricesSuite(shop: Shop) {
  const price = (item_code, price_list_rate, from, upto?, more = {}) =>
    shop.site.insert("Item Price", {
      ...{ item_code, price_list_rate, price_list: "Standard Selling", ...more },
      valid_from: shop.site.today(from),
      valid_upto: upto === undefined ? null : shop.site.today(upto),
    })
  const priceOf = async (sku) => (await shop.offer(sku)).price
  const priceLists = () => shop.graph("price_list", ["starts_at", "ends_at", "prices.amount"])

  it("sells at 4.60 beside an expired 7.50, and never at a customer's, another unit's or another list's price", async () => {
    shop.list("PEN", { stock: 1 })
    price("PEN", 7.5, -60, -10)
    price("PEN", 4.6, -9)
    price("PEN", 1, -1, undefined, { uom: "Box" })
    price("PEN", 2, -1, undefined, { price_list: "Standard Buying" })
    shop.site.set("Item Price", price("PEN", 3, -2).name, { customer: "Wholesale Customer" })
    await shop.sync()

    expect(await priceOf("PEN")).toBe(4.6)
    expect(await priceLists()).toEqual([])
  })

  it("shares one price list among the rows of a window, dated in the site's time zone, also above the base price", async () => {
    for (const code of ["UP", "DOWN"]) shop.list(code)
    const rows = [price("UP", 12, -1, 3), price("DOWN", 8, -1, 3)]
    await shop.sync()

    expect([await priceOf("UP"), await priceOf("DOWN")]).toEqual([12, 8])
    const inBerlin = (time) =>
      DateTime.fromJSDate(new Date(time), { zone: "Europe/Berlin" }).toFormat("yyyy-MM-dd HH:mm:ss")
    expect(
      (await priceLists()).map((list) => [inBerlin(list.starts_at), inBerlin(list.ends_at), list.prices.length]),
    ).toEqual([[`${shop.site.today(-1)} 00:00:00`, `${shop.site.today(3)} 23:59:59`, 2]])

    shop.site.update("Item Price", rows[0].name, { price_list_rate: 13 })
    shop.site.update("Item Price", shop.site.find("Item Price", { item_code: "UP", price_list_rate: 10 })[0].name, {
      price_list_rate: 11,
    })
    await shop.sync("changes")
    expect(await priceOf("UP")).toBe(13)
    for (const { name } of rows) shop.site.remove("Item Price", name)
    await shop.sync("changes")
    expect([await priceOf("UP"), await priceOf("DOWN"), await priceLists()]).toEqual([11, 10, []])
  })

  it("does not sell an item before its price begins, or after its price is deleted", async () => {
    shop.list("SOON", { stock: 5 })
    price("SOON", 9, 2)
    shop.list("GONE")
    await shop.sync()
    shop.site.remove("Item Price", shop.site.find("Item Price", { item_code: "GONE" })[0].name)
    await shop.sync()

    expect([await priceOf("SOON"), await priceOf("GONE")]).toEqual([null, null])
    await expect(buy(shop.api, { handle: "gone", country: "de" })).rejects.toThrow("no price")
    expect(await shop.failures()).toMatchObject([{ severity: "warning", message: expect.stringContaining("no price") }])
  })

  it("puts back a price that was edited in Medusa, and keeps the merchant's other currency", async () => {
    shop.list("MUG")
    await shop.sync()
    const { id, product_id } = await shop.variant("MUG")
    const edit = (prices) => shop.post(`/products/${product_id}/variants/${id}`, { prices })
    const prices = async () =>
      (await shop.variant("MUG")).prices.map((one) => `${one.amount} ${one.currency_code}`).sort()

    await edit([])
    await shop.sync()
    expect(await prices()).toEqual(["10 eur"])
    await edit([
      { currency_code: "eur", amount: 1 },
      { currency_code: "usd", amount: 12 },
    ])
    await shop.sync()
    expect(await prices()).toEqual(["10 eur", "12 usd"])
  })

  it("follows a list's new currency, though saving the list moved its rows' times backwards", async () => {
    shop.list("MUG")
    await shop.sync()
    shop.site.update("Price List", "Standard Selling", { currency: "GBP" })
    await shop.sync("changes")

    expect((await shop.variant("MUG")).prices).toMatchObject([{ amount: 10, currency_code: "gbp" }])
    expect((await shop.get("/erpnext/status")).status.unsold_currency).toBe("gbp")
  })
}
