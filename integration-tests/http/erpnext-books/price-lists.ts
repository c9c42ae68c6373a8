import { Modules } from "@medusajs/framework/utils"
import { euroRegion, syncCatalogue } from "../../support/clients"
import { fillCart } from "../erpnext-orders/buying"
import { requestQuote, signUp } from "../erpnext-orders/quoting"
import { type Shop, unique } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { merchantOf } from "./merchant"
import { pricingRulesSuite } from "./pricing-rules"

export function priceListsSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const addList = async (word: string, currency: string, rates: Record<string, number>) => {
    const { name } = await shop.desk.insert("Price List", { price_list_name: unique(word), currency, selling: 1 })
    for (const [item_code, price_list_rate] of Object.entries(rates))
      await shop.desk.insert("Item Price", { item_code, price_list: name, price_list_rate })
    return name
  }
  const save = (settings: object) => shop.admin("/erpnext/settings", settings).then(shop.quiet)
  const poll = () => shop.admin("/erpnext/runs", { kind: "changes" }).then(shop.quiet)

  /** Those of the lamp, the mug and the tea. */
  async function pricesFor(store, region_id?: string) {
    const query = `region_id=${region_id ?? (await euroRegion(shop.store))}&fields=variants.sku,*variants.calculated_price`
    const variants = (await store(`/products?${query}&limit=500`)).products.flatMap((product) => product.variants)
    return ["LAMP", "MUG", "TEA"].map(
      (sku) => variants.find((one) => one.sku === sku).calculated_price?.calculated_amount ?? null,
    )
  }

  it("shows a group's prices to the customers whom the merchant linked, and to nobody else", async () => {
    const GENERAL = [100, 19.99, 5]
    const TRADE = [80, 25, 5]
    const [trade, dealers, email] = [unique("Trade"), unique("Dealers"), `${unique("guest")}@example.com`]
    const [buyer, namesake] = [await signUp(shop), await signUp(shop)]
    const { list, name } = await withoutWebhooks(shop, async () => {
      const parent_customer_group = "All Customer Groups"
      const list = await addList("Trade list", "EUR", { LAMP: 80, MUG: 25 })
      const group = { customer_group_name: trade, parent_customer_group, is_group: 1, default_price_list: list }
      await shop.desk.insert("Customer Group", group)
      await shop.desk.insert("Customer Group", { customer_group_name: dealers, parent_customer_group: trade })
      const customer = { customer_name: unique("Dealer"), customer_group: dealers, email_id: namesake.email }
      return { list, name: (await shop.desk.insert("Customer", customer)).name }
    })
    await save({ group_price_lists: [{ customer_group: trade, price_list: list }] })
    const link = async ({ id }) =>
      (await shop.admin(`/customers/${id}/erpnext`, { doctype: "Customer", name })).erpnext_customer.prices
    const { customer: guest } = await shop.admin("/customers", { email })
    await shop.container.resolve("erpnext_order").saveParty(namesake.id, { doctype: "Customer", name })
    expect([await link(guest), await link(buyer)]).toEqual([{ group: null }, { group: trade }])

    // Mistakes in the admin: a stranger in the group, and the group taken off its price list.
    const [{ id: groupId }] = (await shop.admin(`/customer-groups?name=ERPNext: ${trade}`)).customer_groups
    await shop.admin(`/customer-groups/${groupId}/customers`, { add: [namesake.id] })
    const { price_lists } = await shop.admin(`/price-lists?q=${trade}`)
    await shop.admin(`/price-lists/${price_lists[0].id}`, { rules: {} })
    await poll()
    const seen = [await pricesFor(buyer.store), await pricesFor(namesake.store), await pricesFor(shop.store)]
    expect(seen).toEqual([TRADE, GENERAL, GENERAL])

    const typed = await fillCart(shop, { LAMP: 1 }, { email })
    const cart = await fillCart(shop, { LAMP: 1 }, { email: buyer.email })
    const { cart: signedIn } = await buyer.store(`/carts/${cart.id}/customer`, {})
    expect([typed, cart, signedIn].map(({ items }) => items[0].unit_price)).toEqual([100, 100, 80])
    const { quotation } = await requestQuote(shop, {}, buyer, { LAMP: 2 })
    expect(quotation).toMatchObject({ party_name: name, items: [{ rate: 80 }] })

    await shop.desk.update("Customer", name, { customer_group: "Individual" }).then(shop.quiet)
    expect(await pricesFor(buyer.store)).toEqual(GENERAL)
    const own = { customer_group: trade, default_price_list: "Standard Selling" }
    await withoutWebhooks(shop, () => shop.desk.update("Customer", name, own)).then(poll)
    expect(await pricesFor(buyer.store)).toEqual(TRADE)
    await shop.admin("/erpnext/findings", {})
    const unused = (await merchant.findings("item_price")).map(({ title }) => title)
    expect([name, trade].map((word) => unused.some((title) => title.endsWith(word)))).toEqual([true, false])

    const unlinked = await shop.api.delete(`/admin/customers/${buyer.id}/erpnext`, { headers: shop.adminHeaders })
    expect(unlinked.data.erpnext_customer).toEqual({ party: null, prices: { group: null } })
    expect([await pricesFor(buyer.store), (await shop.desk.get("Customer", name)).medusa_id]).toEqual([
      GENERAL,
      undefined,
    ])

    await link(buyer)
    await save({ group_price_lists: [] })
    const left = [await shop.admin(`/price-lists?q=${trade}`), await shop.admin(`/customer-groups?q=${trade}`)]
    expect([await pricesFor(buyer.store), left.map(({ count }) => count)]).toEqual([GENERAL, [0, 0]])
    await shop.desk.update("Customer Group", trade, { default_price_list: "" })
  })

  it("charges a list for each currency, and leaves the merchant's own prices as they were", async () => {
    const region = await shop.container.resolve(Modules.REGION).createRegions({ name: "Japan", currency_code: "jpy" })
    for (const [sku, amount] of Object.entries({ LAMP: 17_000, TEA: 800 })) {
      const { calculated_price } = await merchant.seen(sku)
      const prices = [{ currency_code: "jpy", amount }]
      await shop.container.resolve(Modules.PRICING).addPrices({ priceSetId: calculated_price.id, prices })
    }
    const [yen, second] = await withoutWebhooks(shop, async () => [
      await addList("Yen", "JPY", { LAMP: 18_000, MUG: 3000 }),
      await addList("Yen", "JPY", {}),
    ])
    await expect(save({ currency_price_lists: [yen, second] })).rejects.toThrow("both in JPY")
    await save({ currency_price_lists: [yen] })
    expect(await pricesFor(shop.store, region.id)).toEqual([18_000, 3000, 800])
    expect(await merchant.findings("odd_price")).toContainEqual(
      expect.objectContaining({ title: expect.stringContaining("(TEA)"), detail: `It has no price in ${yen} (JPY).` }),
    )
    expect((await syncCatalogue(shop.admin)).counts).toMatchObject({ updated: 0, failed: 0 })

    await shop.desk.update("Price List", yen, { enabled: 0 }).then(shop.quiet)
    expect(await pricesFor(shop.store, region.id)).toEqual([17_000, null, 800])
    expect(await merchant.findings("price_setting")).toMatchObject([{ detail: expect.stringContaining("disabled") }])
  })

  pricingRulesSuite(shop)
}
