import { writeFileSync } from "node:fs"
import { Modules } from "@medusajs/framework/utils"
import { syncCatalogue } from "../../support/clients"
import { addPriceCases, DAYS, labelOf, PRICE_SETTINGS, quotedRate } from "../../support/price-cases"
import { realSite } from "../../support/real-erpnext"
import { fillCart } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { merchantOf } from "./merchant"

const RECORDING = "src/erpnext/__tests__/recordings/quoted-rates.json"

export function pricingRulesSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const today = (days: number) => shop.erpnext.site.today(days)
  const poll = () => shop.admin("/erpnext/runs", { kind: "changes" }).then(shop.quiet)
  const disableRules = () =>
    withoutWebhooks(shop, async () => {
      const rules = await shop.desk.call("frappe.client.get_list", {
        ...{ doctype: "Pricing Rule", filters: { disable: 0 }, limit_page_length: 0 },
      })
      for (const { name } of rules) await shop.desk.update("Pricing Rule", name, { disable: 1 })
    })

  describe("Pricing Rules", () => {
    afterEach(disableRules)

    it("sells 100 with 10% off for all at 90, until the rule changes, is outranked or is gone", async () => {
      async function lamp() {
        const { calculated_amount, original_amount } = (await merchant.seen("LAMP")).calculated_price
        return [calculated_amount, original_amount]
      }
      const addRule = (title: string, more: object) =>
        shop.desk.insert("Pricing Rule", { title, selling: 1, currency: "EUR", valid_from: today(-3), ...more })
      await shop.admin("/erpnext/settings", { pricing_rules: false })
      const everything = { apply_on: "Item Group", item_groups: [{ item_group: "All Item Groups" }] }
      const { name } = await addRule("Ten off", { ...everything, discount_percentage: 10, priority: "1" })
      await shop.admin("/erpnext/findings", {})
      expect([await lamp(), await merchant.findings("pricing_rules_off")]).toMatchObject([
        [100, 100],
        [{ title: "Ten off" }],
      ])
      await shop.admin("/erpnext/settings", { pricing_rules: true })
      expect([await lamp(), await merchant.findings("pricing_rules_off")]).toEqual([[90, 100], []])

      const ofLamp = { items: [{ item_code: "LAMP" }], rate_or_discount: "Rate", rate: 70, priority: "2" }
      const bulk = await addRule("Bulk", { ...ofLamp, min_qty: 3 }).finally(shop.quiet)
      const { id, items } = await fillCart(shop, { LAMP: 2 })
      const { cart } = await shop.store(`/carts/${id}/line-items/${items[0].id}`, { quantity: 3 })
      expect([items[0], cart.items[0]]).toMatchObject(
        [90, 70].map((unit_price) => ({ unit_price, compare_at_unit_price: 100 })),
      )

      await shop.desk.update("Pricing Rule", bulk.name, { min_qty: 0, condition: "total_qty > 5" })
      expect([
        await lamp(),
        await merchant.findings("pricing_rule"),
        await merchant.findings("odd_price"),
      ]).toMatchObject([
        [100, 100],
        [{ title: "Bulk", detail: expect.stringContaining("condition") }],
        [{ title: expect.stringContaining("(LAMP)"), detail: expect.stringContaining("comes before “Ten off”") }],
      ])
      await shop.desk.remove("Pricing Rule", bulk.name)
      expect([await lamp(), await merchant.findings("odd_price")]).toEqual([[90, 100], []])
      await withoutWebhooks(shop, () => shop.desk.update("Pricing Rule", name, { valid_upto: today(-1) })).then(poll)
      expect([await lamp(), (await shop.admin("/price-lists?q=discounts")).count]).toEqual([[100, 100], 0])
    })

    it(
      "charges what a Quotation does, in generated cases",
      async () => {
        const [pricing, customers] = [shop.container.resolve(Modules.PRICING), shop.container.resolve(Modules.CUSTOMER)]
        const quoted = {}
        const { cases, listings } = await withoutWebhooks(shop, async () => {
          const { cases, listed } = await addPriceCases(shop.desk, today)
          for (const one of cases) quoted[labelOf(one)] = await quotedRate(shop.desk, today, one)
          const listings = []
          for (const item_code of listed) listings.push(await shop.desk.insert("Website Item", { item_code }))
          return { cases, listings }
        })
        if (realSite && process.env.TEST_RECORD) writeFileSync(RECORDING, `${JSON.stringify(quoted, null, 2)}\n`)
        await shop.admin("/erpnext/settings", { ...PRICE_SETTINGS, write_back: false }).then(shop.quiet)
        expect((await syncCatalogue(shop.admin)).counts).toMatchObject({ created: 0, updated: 0, failed: 0 })
        await withoutWebhooks(shop, async () => {
          for (const { name } of listings) await shop.desk.remove("Website Item", name)
        })

        const groupsOf = {}
        for (const group of new Set(cases.map((one) => one.group))) {
          const { id } = await customers.createCustomers({ email: `${group}@example.com`, has_account: true })
          await shop.admin(`/customers/${id}/erpnext`, { doctype: "Customer", name: `${group} Buyer` })
          groupsOf[group] = (await customers.listCustomerGroups({ customers: id })).map(({ id }) => ({ id }))
        }
        const links = await shop.connector.listErpnextItemLinks({ item_code: cases.map(({ item }) => item) })
        const lists = (await pricing.listPriceLists()).filter((list) => list.starts_at || list.ends_at)
        const charged = {}
        for (const day of DAYS) {
          // Medusa goes by the database's clock, so its lists move instead.
          const back = (time) => time && new Date(new Date(time).getTime() - day * 86_400_000).toISOString()
          await pricing.updatePriceLists(
            lists.map(({ id, starts_at, ends_at }) => ({ id, starts_at: back(starts_at), ends_at: back(ends_at) })),
          )
          for (const one of cases.filter((each) => each.day === day)) {
            const id = [links.find(({ item_code }) => item_code === one.item).price_set_id]
            const context = {
              currency_code: one.currency,
              quantity: one.qty,
              customer: { groups: groupsOf[one.group] },
            }
            charged[labelOf(one)] = (await pricing.calculatePrices({ id }, { context }))[0]?.calculated_amount ?? null
          }
        }
        expect(charged).toEqual(quoted)
      },
      realSite ? 1_800_000 : undefined,
    )
  })
}
