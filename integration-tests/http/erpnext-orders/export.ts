import { Modules } from "@medusajs/framework/utils"
import {
  ADDRESS,
  arrived,
  authorise,
  buy,
  checkOut,
  problemOf,
  salesOrdersOf,
  sendNow,
  silentOrder,
  stateBecomes,
  widgetOf,
} from "./buying"
import { type Shop, unique } from "./shop"

export function exportSuite(shop: Shop) {
  const send = async (fields: object) => {
    const order = await silentOrder(shop, fields)
    await sendNow(shop, order)
    return arrived(shop, order)
  }
  const line = (variant_sku: string, unit_price: number, more = {}) => ({
    title: variant_sku,
    variant_sku,
    quantity: 1,
    unit_price,
    ...more,
  })

  it("makes a Customer, a Contact, an Address and a submitted Sales Order with Medusa's total", async () => {
    const code = unique("OFF")
    const application_method = {
      type: "percentage",
      target_type: "items",
      allocation: "across",
      value: 15,
      currency_code: "eur",
    }
    await shop.admin("/promotions", { code, type: "standard", status: "active", application_method })
    const order = await checkOut(shop, { MUG: 2, TEA: 3 }, { promo_codes: [code] })
    const salesOrder = await arrived(shop, order)

    expect(order.discount_total).toBeGreaterThan(8)
    expect(salesOrder).toMatchObject({
      status: "To Deliver and Bill",
      from_ecommerce: 1,
      grand_total: order.total,
    })
    expect(salesOrder.taxes.reduce((sum, row) => sum + row.tax_amount, 0)).toBeCloseTo(order.tax_total, 1)
    expect(new Set(salesOrder.items.map((row) => row.item_code))).toEqual(new Set(["MUG", "TEA", "MEDUSA-SHIPPING"]))
    expect(await shop.desk.get("Customer", salesOrder.customer)).toMatchObject({
      customer_name: "Test Buyer",
      medusa_id: expect.stringMatching(/^cus_/),
    })
    expect(await shop.desk.get("Contact", salesOrder.contact_person)).toMatchObject({ email_id: order.email })
    expect(await shop.desk.get("Address", salesOrder.shipping_address_name)).toMatchObject({
      address_line1: "1 Example Street",
      country: "Germany",
    })

    const first = await shop.desk.invoice(salesOrder.name, { MUG: 1, TEA: 2 })
    const second = await shop.desk.invoice(salesOrder.name)
    expect(first.grand_total + second.grand_total).toBeCloseTo(salesOrder.grand_total, 6)
    const inherited = { from_ecommerce: 1, medusa_order_id: order.id }
    expect([second, await shop.desk.deliver(salesOrder.name)]).toMatchObject([inherited, inherited])
  })

  it("takes a free download without an address, and prints a state that the shop holds as a code", async () => {
    const download = { shipping_address: { country_code: "de" }, shipping_methods: [] }
    const free = await send({
      ...download,
      email: "free@example.com",
      items: [line("TEA", 0, { requires_shipping: false })],
    })
    expect([free.grand_total, free.customer_address ?? null]).toEqual([0, null])
    expect(await shop.desk.get("Customer", free.customer)).toMatchObject({ customer_name: "free@example.com" })

    const email = `${unique("buyer")}@example.com`
    const billedIn = (province: string) =>
      send({ ...download, email, billing_address: { ...ADDRESS, country_code: "us", province } })
    const [first, second] = [await billedIn("us-ca"), await billedIn("California")]
    expect(await shop.desk.get("Address", first.customer_address)).toMatchObject({ state: "CA" })
    expect(second.customer_address).toBe(first.customer_address)
  })

  it("is 88 for 100 less 20 with 10% tax, whatever pricing rule or tax template the item has", async () => {
    const item_code = unique("RULED")
    const template = await shop.desk.insert("Item Tax Template", {
      title: item_code,
      company: "Example Trading",
      taxes: [{ tax_type: shop.vat[7], tax_rate: 7 }],
    })
    await shop.desk.insert("Item", {
      item_code,
      item_group: "Products",
      is_stock_item: 0,
      taxes: [{ item_tax_template: template.name }],
    })
    await shop.desk.insert("Pricing Rule", {
      title: item_code,
      selling: 1,
      items: [{ item_code }],
      discount_percentage: 50,
    })
    await shop.admin("/erpnext/settings", { tax_accounts: { 10: shop.vat[7] } })
    const items = [line(item_code, 100, { tax_lines: [{ code: "vat", rate: 10 }], adjustments: [{ amount: 20 }] })]
    const salesOrder = await send({ items, shipping_methods: [] })

    const amounts = { grand_total: 88, net_total: 80 }
    expect([salesOrder, await shop.desk.invoice(salesOrder.name)]).toMatchObject([amounts, amounts])
    expect(await shop.desk.find("Item Price", { item_code, price_list: "Standard Selling" })).toEqual([])
  })

  it.each([
    ["gbp", 1.1665, 19.99, 71.36],
    ["jpy", 0.0061, 1999, 7136],
  ])(
    "keeps %s to its minor unit, and asks for a missing exchange rate",
    async (currency_code, exchange_rate, price, total) => {
      const items = [line("MUG", price, { quantity: 3, tax_lines: [{ code: "vat", rate: 19 }] }), line("TEA", 0)]
      const order = await silentOrder(shop, { currency_code, items, shipping_methods: [] })
      expect((await sendNow(shop, order)).problems).toMatchObject([
        { advice: expect.stringContaining("Currency Exchange") },
      ])

      const pair = { from_currency: currency_code.toUpperCase(), to_currency: "EUR" }
      await shop.desk.insert("Currency Exchange", { ...pair, exchange_rate, date: shop.erpnext.site.today(-1) })
      await sendNow(shop, order)
      const salesOrder = await arrived(shop, order)
      expect(salesOrder).toMatchObject({ currency: pair.from_currency, grand_total: total, rounded_total: 0 })
      const payment = await authorise(shop, { id: order.id, total, currency_code })
      await shop.admin(`/payments/${payment.id}/capture`, {})
      await stateBecomes(shop, order, { payment_status: "paid", paid: total })
    },
  )

  it("leaves a draft, and says so, when ERPNext's total differs", async () => {
    const order = await silentOrder(shop)
    const addFreight = async () => {
      const [{ name, taxes }] = await salesOrdersOf(shop, order)
      const freight = { charge_type: "Actual", account_head: shop.vat[7], description: "Freight", tax_amount: 5 }
      await shop.desk.update("Sales Order", name, { taxes: [...taxes, freight], payment_schedule: [] })
    }
    shop.erpnext.faults.push({
      when: ({ doctype, path }) => doctype === "Sales Order" && path.endsWith(".get"),
      before: addFreight,
    })
    const { problems, documents } = await sendNow(shop, order)

    expect(problems).toMatchObject([
      { message: expect.stringMatching(/total is EUR 81.26, not €76.26.*stays a draft/) },
    ])
    expect(documents).toMatchObject([{ status: "Draft", url: expect.stringContaining("/app/sales-order/") }])
    await sendNow(shop, order)
    expect(await arrived(shop, order)).toMatchObject({ name: documents[0].name, grand_total: 76.26 })
  })

  it("gives one email one Customer, namesakes two, and uses a new address", async () => {
    const [email, last_name] = [`${unique("guest")}@example.com`, unique("Namesake")]
    const home = { ...ADDRESS, last_name }
    const first = await send({ email, shipping_address: home })
    const again = await send({ email: email.toUpperCase(), shipping_address: { ...home } })
    const moved = await send({ email, shipping_address: { ...home, address_1: "2 New Street" } })
    const namesake = await send({ shipping_address: { ...home } })

    expect(again).toMatchObject({ customer: first.customer, shipping_address_name: first.shipping_address_name })
    expect(moved.customer).toBe(first.customer)
    expect((await shop.desk.get("Address", moved.shipping_address_name)).address_line1).toBe("2 New Street")
    expect(namesake.customer).not.toBe(first.customer)
  })

  it("takes names and phone numbers that ERPNext would refuse", async () => {
    const odd = await send({
      shipping_address: { ...ADDRESS, first_name: "<b>Zoë</b>", last_name: "ß".repeat(200), phone: "call me" },
    })
    expect(odd.customer).toMatch(/^b Zoë \/b ß+/)
    expect((await send({ shipping_address: { ...ADDRESS, company: "Commercial" } })).customer).toMatch(/^Commercial \(/)
  })

  it("uses the Customer that the merchant linked", async () => {
    const { name } = await shop.desk.insert("Customer", { customer_name: unique("Old Account") })
    const { customer } = await shop.admin("/customers", { email: `${unique("known")}@example.com` })
    expect((await shop.admin(`/erpnext/parties?q=${name}`)).parties).toEqual([
      { doctype: "Customer", name, title: name, email: null },
    ])
    await expect(shop.admin(`/customers/${customer.id}/erpnext`, { doctype: "Lead", name })).rejects.toThrow(
      "404 ERPNext has no Lead",
    )
    const { erpnext_customer } = await shop.admin(`/customers/${customer.id}/erpnext`, { doctype: "Customer", name })

    expect(erpnext_customer.party).toMatchObject({ name, url: expect.stringContaining("/app/customer/") })
    expect((await send({ customer_id: customer.id, email: customer.email })).customer).toBe(name)
  })

  it("skips a sample order and one from before the connection until the merchant sends them", async () => {
    const [sample, old] = [await silentOrder(shop, { metadata: { sample: true } }), await silentOrder(shop)]
    await shop.connector.setValue("connected_at", new Date(Date.now() + 1))
    await shop.container
      .resolve(Modules.EVENT_BUS)
      .emit([sample, old].map(({ id }) => ({ name: "order.placed", data: { id } })))
    await buy(shop)

    expect([await widgetOf(shop, sample), await widgetOf(shop, old)]).toMatchObject([
      { skipped: "sample" },
      { skipped: "before_connection" },
    ])
    expect([...(await salesOrdersOf(shop, sample)), ...(await salesOrdersOf(shop, old))]).toEqual([])
    await sendNow(shop, old)
    await arrived(shop, old)
  })

  it("says which product has no item, and never orders a template", async () => {
    const attribute = unique("Size")
    await shop.desk.insert("Item Attribute", {
      attribute_name: attribute,
      item_attribute_values: [{ attribute_value: "S", abbr: "S" }],
    })
    const { name } = await shop.desk.insert("Item", {
      item_code: unique("SHIRT"),
      item_group: "Products",
      has_variants: 1,
      attributes: [{ attribute }],
    })
    const messageFor = async (sku: string) =>
      (await sendNow(shop, await silentOrder(shop, { items: [line(sku, 5)] }))).problems[0].message
    expect(await messageFor("UNKNOWN")).toBe("“UNKNOWN” has the SKU UNKNOWN, and ERPNext has no such item.")
    expect(await messageFor(name)).toContain("template")
  })

  it("names the setting and the app when the minimum selling price refuses an order", async () => {
    const check = (validate_selling_price: number) =>
      shop.desk.update("Selling Settings", "Selling Settings", { validate_selling_price })
    const order = await silentOrder(shop, { items: [line("MUG", 1)] })
    await check(1)
    const { problems } = await sendNow(shop, order).finally(() => check(0))
    expect(problems).toMatchObject([
      { advice: expect.stringMatching(/medusa_shop_orders app.*Validate Selling Price/) },
    ])
  })

  it("lets the checkout finish while ERPNext hangs, and sends the order when it is retried", async () => {
    const { promise, resolve } = Promise.withResolvers<void>()
    shop.erpnext.faults.push({ times: Infinity, before: () => promise, status: 403 })
    const order = await checkOut(shop)
    resolve()
    const { id } = await problemOf(shop, order)
    shop.erpnext.faults.length = 0
    await shop.admin(`/erpnext/failures/${id}/retry`, {})
    await arrived(shop, order)
  })
}
