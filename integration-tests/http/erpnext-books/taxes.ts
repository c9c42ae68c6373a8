import { Modules } from "@medusajs/framework/utils"
import { arrived, fillCart, problemOf, sendNow, silentOrder } from "../erpnext-orders/buying"
import { type Shop, unique } from "../erpnext-orders/shop"
import { COMPANY, merchantOf, STORES } from "./merchant"

const REDUCED = { taxes: [{ item_tax_template: "7 % - ET" }] }

export function taxesSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const orderAt = (...rates: number[]) => {
    const line = { title: "Mug", variant_sku: "MUG", quantity: 1, unit_price: 100 }
    const items = rates.map((rate) => ({ ...line, tax_lines: [{ code: "vat", rate }] }))
    return silentOrder(shop, { items, shipping_methods: [] })
  }
  const taxesOf = ({ taxes }) => Object.fromEntries(taxes.map((row) => [row.account_head, row.tax_amount]))
  const book = async (order) => (await sendNow(shop, order), arrived(shop, order))
  const listTaxed = (item: object) => merchant.list("FOOD", { item, stock: { [STORES]: 5 } })
  async function chargedFor(code: string) {
    await shop.quiet()
    return (await fillCart(shop, { [code]: 1 })).items[0].tax_lines.map(({ rate }) => rate)
  }

  it("books 19.00 of 119 and 7.00 of 107, each in its rate's account, on the order and on its invoice", async () => {
    const salesOrder = await book(await orderAt(19, 7))
    const expected = { [shop.vat[19]]: 19, [shop.vat[7]]: 7 }
    expect([salesOrder, await shop.desk.invoice(salesOrder.name)].map(taxesOf)).toEqual([expected, expected])
  })

  it("leaves the first release's template to its open orders, and keeps one that the merchant has changed", async () => {
    const template = (rate: number) =>
      shop.desk.insert("Item Tax Template", {
        ...{ title: `Medusa ${rate}%`, company: COMPANY },
        taxes: [{ tax_type: shop.vat[19], tax_rate: rate }],
      })
    const [old, changed] = [await template(5), await template(6)]
    const parent_account = "Duties and Taxes - ET"
    const own = { account_name: unique("VAT"), account_type: "Tax", company: COMPANY, parent_account, tax_rate: 5 }
    const account = (await shop.desk.insert("Account", own)).name
    await shop.desk.update("Item Tax Template", changed.name, { taxes: [{ tax_type: shop.vat[7], tax_rate: 6 }] })

    expect(taxesOf(await book(await orderAt(5, 6)))).toEqual({ [account]: 5, [shop.vat[7]]: 6 })
    expect((await shop.desk.get("Item Tax Template", old.name)).modified).toBe(old.modified)
    await shop.admin("/erpnext/findings", {})
    expect(await merchant.findings("earlier_tax")).toMatchObject([
      { title: "Medusa 5%", detail: expect.stringContaining(account) },
    ])
  })

  it("asks for the account of a rate that the site does not know, and then sends the order by itself", async () => {
    const order = await orderAt(21)
    await sendNow(shop, order)
    expect(await problemOf(shop, order)).toMatchObject({
      advice: expect.stringContaining("Choose the account for 21%"),
    })
    expect((await shop.admin("/erpnext/choices")).tax_rates).toEqual([
      { rate: 21, account: null },
      { rate: 19, account: shop.vat[19] },
      { rate: 7, account: shop.vat[7] },
    ])
    await shop.admin("/erpnext/findings", {})
    expect(await merchant.findings("tax_account")).toMatchObject([{ title: "21%" }])

    await expect(shop.admin("/erpnext/settings", { tax_accounts: { 21: "Cash - ET" } })).rejects.toThrow("400")
    await shop.admin("/erpnext/settings", { tax_accounts: { 21: shop.vat[7] } })
    expect([taxesOf(await arrived(shop, order)), await merchant.findings("tax_account")]).toEqual([
      { [shop.vat[7]]: 21 },
      [],
    ])
  })

  it("charges the 7% of an item's template or of its group's, and 19% again when the template is taken off", async () => {
    const group = await shop.desk.insert("Item Group", { item_group_name: unique("Food"), ...REDUCED })
    const [own, inherited] = [await listTaxed(REDUCED), await listTaxed({ item_group: group.name })]
    expect([await chargedFor(own), await chargedFor(inherited)]).toEqual([[7], [7]])

    await shop.desk.update("Item", own, { taxes: [] })
    const taxes = shop.container.resolve(Modules.TAX)
    const rules = await taxes.listTaxRateRules({ reference_id: (await merchant.seen(inherited)).product.id })
    await taxes.deleteTaxRateRules(rules[0].id)
    await merchant.sync()
    expect([await chargedFor(own), await chargedFor(inherited)]).toEqual([[19], [7]])
    expect(await merchant.findings("item_tax")).toEqual([])
  })

  it("lists the item instead while the shop does not use the items' rates", async () => {
    await shop.admin("/erpnext/settings", { item_taxes: false })
    const code = await listTaxed(REDUCED)
    expect(await chargedFor(code)).toEqual([19])
    expect(await merchant.findings("item_tax")).toMatchObject([
      { title: expect.stringContaining(code), detail: "ERPNext has 7%, and the shop charges 19%." },
    ])
  })

  it("does not sell a product whose variants have different rates", async () => {
    const [template, food] = await merchant.listTemplate([{ item: REDUCED }, {}])
    expect(await merchant.seen(food)).toBeUndefined()
    expect(await merchant.findings("off_sale")).toContainEqual(
      expect.objectContaining({
        title: expect.stringContaining(`(${template})`),
        detail: expect.stringMatching(/taxed at (7|19)% and/),
      }),
    )
  })
}
