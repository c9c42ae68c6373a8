import { until } from "../../support/eventually"
import { arrived, authorise, buy, sendNow, silentOrder, stateBecomes } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"
import { COMPANY } from "./merchant"

export function bookingSuite(shop: Shop) {
  const entriesOf = ({ customer }) => shop.desk.find("Payment Entry", { party: customer })

  it("shows an order as shipped, with its tracking number, when it is shipped in Medusa", async () => {
    const { order } = await buy(shop, { MUG: 2 })
    const items = [{ id: order.items[0].id, quantity: 1 }]
    const [{ id: shipping_option_id }] = (await shop.admin("/shipping-options")).shipping_options
    async function ship(tracking_number: string) {
      const { fulfillments } = (
        await shop.admin(`/orders/${order.id}/fulfillments?fields=*fulfillments`, { items, shipping_option_id })
      ).order
      const { id } = fulfillments.find(({ shipped_at }) => !shipped_at)
      const labels = [{ tracking_number, tracking_url: "https://example.com", label_url: "https://example.com" }]
      await shop.admin(`/orders/${order.id}/fulfillments/${id}/shipments`, { items, labels })
      return (await shop.store(`/orders/${order.id}/progress`)).progress
    }
    expect(await ship("T1")).toMatchObject({
      delivery_status: "partly_delivered",
      shipments: [{ tracking_number: "T1" }],
    })
    expect((await ship("T2")).delivery_status).toBe("delivered")
  })

  it("books KWD 10.124 exactly, on a site that keeps three decimals", async () => {
    const precision = (currency_precision: string) =>
      shop.desk.update("System Settings", "System Settings", { currency_precision })
    const exchange = { from_currency: "KWD", to_currency: "EUR", exchange_rate: 3, date: shop.erpnext.site.today(-1) }
    await shop.desk.insert("Currency Exchange", exchange)
    await precision("3")
    try {
      const items = [{ title: "Mug", variant_sku: "MUG", quantity: 1, unit_price: 10.124 }]
      const order = await silentOrder(shop, { currency_code: "kwd", items, shipping_methods: [] })
      const payment = await authorise(shop, { id: order.id, total: 10.124, currency_code: "kwd" })
      for (const amount of [10.12, 0.004]) await shop.admin(`/payments/${payment.id}/capture`, { amount })
      await sendNow(shop, order)
      const salesOrder = await arrived(shop, order)
      await stateBecomes(shop, order, { total: 10.124, paid: 10.124, payment_status: "paid" })
      expect((await entriesOf(salesOrder)).map((entry) => entry.paid_amount).sort()).toEqual([0.012, 30.36])
    } finally {
      await precision("")
    }
  })

  // Last, because the dimension stays on the site.
  it("gives the order, its rows and its payment the company's default for a mandatory dimension", async () => {
    const { name: industry_type } = await shop.desk.ensure("Industry Type", "Online", { industry: "Online" })
    const defaults = { company: COMPANY, reference_document: "Industry Type", default_dimension: industry_type }
    await shop.desk.insert("Accounting Dimension", {
      ...{ document_type: "Industry Type", label: "Industry Type" },
      dimension_defaults: [{ ...defaults, mandatory_for_bs: 1, mandatory_for_pl: 1 }],
    })
    await until(
      async () => (await shop.desk.find("Custom Field", { dt: "Payment Entry", fieldname: "industry_type" })).length,
    )
    await shop.quiet()
    const { order, payment, salesOrder } = await buy(shop)
    await shop.admin(`/payments/${payment.id}/capture`, {})
    await stateBecomes(shop, order, { payment_status: "paid" })

    expect(salesOrder).toMatchObject({ industry_type, items: [{ industry_type }, { industry_type }] })
    expect(await entriesOf(salesOrder)).toMatchObject([{ docstatus: 1, industry_type }])
  })
}
