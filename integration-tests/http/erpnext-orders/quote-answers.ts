import { Modules } from "@medusajs/framework/utils"
import { ADDRESS, adminOrder, arrived, available, fillCart, stateBecomes } from "./buying"
import { QUOTES, readyQuote, requestQuote, signUp } from "./quoting"
import { eventually } from "../../support/eventually"
import { type Shop } from "./shop"
import { withoutWebhooks } from "./state"

const READY = "Ready for Customer Review"

export function quoteAnswersSuite(shop: Shop) {
  const ordersOf = ({ id }) => shop.container.resolve(Modules.ORDER).listOrders({ customer_id: id })

  it("makes one order at the quoted prices and one Sales Order from the Quotation, then follows it", async () => {
    const quote = await requestQuote(shop, { shipping_address: { country_code: "de" } })
    const freight = { charge_type: "Actual", account_head: shop.vat[7], description: "Freight", tax_amount: 12.5 }
    const taxes = [...quote.quotation.taxes, freight]
    const { grand_total } = await quote.price(15, { taxes, discount_amount: 7.77, docstatus: 1 })
    await quote.becomes({ status: "ready" })
    const left = (await available(shop, "MUG")).erpnext - 10

    const abroad = { revision: 1, shipping_address: { ...ADDRESS, country_code: "us" } }
    await expect(quote.answer("accept", abroad)).rejects.toThrow("400 This quote was made for another country")
    const answers = await Promise.allSettled(
      [1, 2, 3].map(() => quote.answer("accept", { revision: 1, shipping_address: ADDRESS })),
    )
    expect(answers.map((each) => (each.status === "rejected" ? each.reason.message : "accepted")).sort()).toEqual([
      ...Array(2).fill("400 You have already accepted this quote."),
      "accepted",
    ])
    const [order, ...others] = await ordersOf(quote.customer)
    expect(others).toEqual([])
    const { total, items, shipping_methods } = await adminOrder(shop, order)
    expect(total).toBe(grand_total)
    expect(items.find(({ variant_sku }) => variant_sku === "MUG")).toMatchObject({ quantity: 10, unit_price: 15 })
    expect(shipping_methods).toMatchObject([{ name: "Freight", amount: 12.5 }])

    const salesOrder = await arrived(shop, order)
    expect(salesOrder).toMatchObject({
      grand_total,
      from_ecommerce: 1,
      items: [{ prevdoc_docname: quote.quotation.name }, {}],
    })
    expect(await shop.desk.find("Customer", { email_id: quote.customer.email })).toMatchObject([
      { name: salesOrder.customer, lead_name: quote.quotation.party_name },
    ])
    expect(await available(shop, "MUG")).toEqual({ erpnext: left, medusa: left })

    await shop.desk.deliver(salesOrder.name)
    await shop.desk.pay(await shop.desk.invoice(salesOrder.name))
    await stateBecomes(shop, order, { delivery_status: "delivered", payment_status: "paid" })
    expect(await adminOrder(shop, order)).toMatchObject({ payment_status: "captured", fulfillment_status: "shipped" })
    expect(await quote.read()).toMatchObject({ status: "accepted", order_id: order.id })
    expect((await fillCart(shop, { MUG: 1 })).items[0].unit_price).toBe(19.99)
  })

  it("is for the owner alone, who cannot name a price", async () => {
    const [quote, other] = [await readyQuote(shop), await signUp(shop)]
    const path = `${QUOTES}/${quote.id}`
    for (const [store, status] of [
      [shop.store, "401"],
      [other.store, "404"],
    ]) {
      await expect(store(path)).rejects.toThrow(status)
      for (const verb of ["accept", "decline"])
        await expect(store(`${path}/${verb}`, { revision: 1 })).rejects.toThrow(status)
    }
    expect((await other.store(QUOTES)).quotes).toEqual([])
    await expect(quote.answer("accept", { revision: 1, items: [{ unit_price: 1 }] })).rejects.toThrow("400")
    expect((await quote.read()).status).toBe("ready")
  })

  it("refuses a quote that has changed unheard, cannot be confirmed, has expired or is withdrawn", async () => {
    const quote = await readyQuote(shop)
    const amended = await withoutWebhooks(shop, () =>
      shop.desk.amend("Quotation", quote.quotation.name, { discount_amount: 1 }),
    )
    await expect(quote.answer("accept")).rejects.toThrow("400 This quote has changed")
    const accept = () => quote.answer("accept", { revision: 2 })

    shop.erpnext.faults.push({ status: 403 })
    await expect(accept()).rejects.toThrow("400 We cannot confirm")
    await shop.container
      .resolve("erpnext_quote")
      .updateErpnextQuotes({ id: quote.id, expires_at: new Date(Date.now() - 1) })
    await expect(accept()).rejects.toThrow("400 This quote has expired")
    await shop.desk.cancel("Quotation", amended.name)
    await quote.becomes({ status: "withdrawn" })
    await expect(accept()).rejects.toThrow("no longer on offer")
    expect(await ordersOf(quote.customer)).toEqual([])
  })

  it("tells ERPNext of a decline, and reopens only for a new offer", async () => {
    const quote = await readyQuote(shop)
    expect((await quote.answer("decline")).status).toBe("declined")
    await expect(quote.answer("accept")).rejects.toThrow("already declined")
    await eventually(async () =>
      expect((await shop.desk.get("Quotation", quote.quotation.name)).medusa_customer_answer).toBe("Declined"),
    )
    await quote.becomes({ status: "declined" })

    await shop.desk.amend("Quotation", quote.quotation.name, { discount_amount: 20 })
    await quote.becomes({ status: "ready", revision: 2 })
  })

  // Last, because the workflow's field stays on the site.
  it("waits for the workflow's state on a site that has one, and submits the draft when it is accepted", async () => {
    await shop.desk.addQuotationWorkflow(READY)
    const quote = await requestQuote(shop)
    const moveTo = (workflow_state: string) => shop.desk.update("Quotation", quote.quotation.name, { workflow_state })
    await quote.price(16)
    await moveTo(READY)
    await quote.becomes({ status: "ready", revision: 1 })
    await moveTo("Draft")
    await quote.becomes({ status: "requested", offer: null })
    await expect(quote.answer("accept")).rejects.toThrow("being prepared")

    const { grand_total } = await quote.price(14, { workflow_state: READY })
    await quote.becomes({ status: "ready", revision: 2 })
    const { order_id } = await quote.answer("accept", { revision: 2 })
    expect(await arrived(shop, { id: order_id })).toMatchObject({ grand_total })
    expect(await shop.desk.get("Quotation", quote.quotation.name)).toMatchObject({ docstatus: 1, status: "Ordered" })
    await shop.desk.update("Workflow", "Quotes", { is_active: 0 })
  })
}
