import { until } from "../../support/eventually"
import { type Shop, unique } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { COMPANY, merchantOf, STORES } from "./merchant"

export function findingsSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const { list } = merchant
  const titlesIn = (findings) =>
    Object.fromEntries(findings.map(({ kind, entries }) => [kind, entries.map(({ title }) => title)]))

  it("lists what the shop does not follow at set-up and in the dry run, until it is gone", async () => {
    const [title, label] = [unique("Spring"), unique("Freight")]
    const rule = await withoutWebhooks(shop, async () => {
      const item_code = await list("BOXED", {
        item: { uoms: [{ uom: "Box", conversion_factor: 12 }] },
        website: { offers: [{ offer_title: "Two for one" }] },
      })
      await shop.desk.insert("Item Price", {
        item_code,
        price_list: "Standard Selling",
        price_list_rate: 99,
        uom: "Box",
      })
      const discount = { selling: 1, coupon_code_based: 1, items: [{ item_code }], discount_percentage: 10 }
      const dates = { valid_from: shop.erpnext.site.today(-9), valid_upto: shop.erpnext.site.today(-1) }
      await shop.desk.insert("Pricing Rule", { title: "Expired", ...discount, ...dates })
      const credit_limits = [{ company: COMPANY, credit_limit: 500 }]
      const customer = (await shop.desk.insert("Customer", { customer_name: "Limited Ltd", credit_limits })).name
      await shop.desk.insert("Item Price", { item_code, price_list: "Standard Selling", price_list_rate: 8, customer })
      const booking = { company: COMPANY, account: shop.vat[7], cost_center: "Main - ET" }
      await shop.desk.insert("Shipping Rule", { label, shipping_rule_type: "Selling", ...booking })
      return shop.desk.insert("Pricing Rule", { title, ...discount })
    })
    const { setup } = await shop.admin("/erpnext/setup", {})
    const { id } = (await shop.admin("/erpnext/runs", { kind: "full", dry_run: true })).run
    const dryRun = await until(async () => {
      const { run } = await shop.admin(`/erpnext/runs/${id}`)
      return run.finished_at && run
    })

    for (const { findings } of [setup, dryRun]) {
      const titles = titlesIn(findings)
      expect(titles).toMatchObject({
        pricing_rule: expect.arrayContaining([title]),
        shipping_rule: [label],
        credit_limit: expect.arrayContaining(["Limited Ltd"]),
        item_price: expect.arrayContaining(["Prices for one customer"]),
        sales_unit: [expect.stringContaining("BOXED")],
        website_content: expect.arrayContaining(["Offers"]),
      })
      expect([titles.unchecked, titles.pricing_rule.includes("Expired")]).toEqual([undefined, false])
      expect(findings.find(({ kind }) => kind === "pricing_rule").meaning).toContain("Make a promotion")
    }
    await shop.desk.update("Pricing Rule", rule.name, { disable: 1 })
    expect(JSON.stringify(await shop.admin("/erpnext/findings", {}))).not.toContain(title)
  })

  it("lists every published Website Item that is not on sale, with the reason, before anything is synced", async () => {
    const codes = await withoutWebhooks(shop, async () => {
      const [, sold, unpriced] = await merchant.listTemplate([{}, { price: null }])
      const [template, orphan] = await merchant.listTemplate([{}])
      await shop.desk.remove("Website Item", (await merchant.listingOf(template)).name)
      const later = await list("LATER", { price: null })
      const valid_from = shop.erpnext.site.today(5)
      await shop.desk.insert("Item Price", {
        item_code: later,
        price_list: "Standard Selling",
        price_list_rate: 1,
        valid_from,
      })
      return {
        ...{ sold, unpriced, orphan, later },
        internal: await list("INTERNAL", { item: { is_sales_item: 0 } }),
        ended: await list("ENDED", { item: { end_of_life: shop.erpnext.site.today(-1) } }),
        hidden: await list("HIDDEN", { price: null, website: { published: 0 } }),
      }
    })
    await shop.admin("/erpnext/setup", {})
    async function reasons() {
      const entries = await merchant.findings("off_sale")
      const reasonOf = (code: string) => entries.find(({ title }) => title.endsWith(`(${code})`))?.detail
      return Object.fromEntries(Object.entries(codes).map(([key, code]) => [key, reasonOf(code)]))
    }
    expect(await reasons()).toEqual({
      unpriced: expect.stringContaining("no price"),
      orphan: expect.stringContaining("Publish the template"),
      later: expect.stringContaining("first price starts"),
      internal: expect.stringContaining("Allow Sales"),
      ended: expect.stringContaining("End of Life"),
    })

    await withoutWebhooks(shop, async () =>
      shop.desk.remove("Website Item", (await merchant.listingOf(codes.ended)).name),
    )
    await shop.admin("/erpnext/findings", {})
    expect((await reasons()).ended).toBeUndefined()
    await shop.desk.update("Item", codes.internal, { is_sales_item: 1 })
    await shop.desk.receive(codes.internal, 1, STORES)
    expect([await merchant.offered(codes.internal), (await reasons()).internal]).toEqual([[1], undefined])
  })

  it("warns when the shop takes prices to include tax, and ERPNext adds it", async () => {
    await shop.admin("/erpnext/findings", {})
    expect(await merchant.findings("tax_included")).toEqual([])
    const pricing = shop.container.resolve("pricing")
    const [preference] = await pricing.listPricePreferences({ attribute: "currency_code", value: "eur" })
    await pricing.upsertPricePreferences({
      id: preference?.id,
      attribute: "currency_code",
      value: "eur",
      is_tax_inclusive: true,
    })
    await shop.admin("/erpnext/findings", {})
    expect(await merchant.findings("tax_included")).toMatchObject([
      { title: "EUR", detail: expect.stringContaining("ERPNext adds tax") },
    ])
  })

  it("says what it could not check, and why", async () => {
    shop.erpnext.faults.push({ when: ({ doctype }) => doctype === "Pricing Rule", status: 403, times: Infinity })
    await shop.admin("/erpnext/findings", {})
    expect(await merchant.findings("unchecked")).toMatchObject([
      { title: "Pricing Rules", detail: expect.stringContaining("Give the API user a role") },
    ])
  })
}
