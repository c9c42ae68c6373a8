import { MedusaError } from "@medusajs/framework/utils"
import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { acceptQuoteWorkflow, prepareErpnextDocumentWorkflow, sendOrderToErpnextWorkflow } from "../../../src/workflows"
import { arrived, buy, checkOut, fillCart, sendNow, silentOrder, stateBecomes } from "./buying"
import { requestQuote } from "./quoting"
import type { Shop } from "./shop"

export function inAHostSuite(shop: Shop) {
  // A hook takes one handler for good, so each test lends it its own.
  let host: Record<string, (input) => unknown> = {}
  afterEach(() => void (host = {}))
  const lent = (name: string) => async (input) => new StepResponse(await host[name]?.(input))
  prepareErpnextDocumentWorkflow.hooks.setDocumentFields(lent("setDocumentFields"))
  sendOrderToErpnextWorkflow.hooks.orderSent(lent("orderSent"))
  acceptQuoteWorkflow.hooks.validate(lent("validate"))
  acceptQuoteWorkflow.hooks.quoteAccepted(lent("quoteAccepted"))
  const graph = async (entity: string, fields: string[], filters: object) =>
    (await shop.container.resolve("query").graph({ entity, fields, filters })).data

  it("lets a host change each new document before ERPNext gets it", async () => {
    const seen = []
    host.setDocumentFields = ({ doctype, order_id, document }) => {
      seen.push([doctype, order_id])
      if (doctype === "Sales Order") return { medusa_order_number: `WEB-${document.medusa_order_number}` }
      if (doctype === "Customer") return { customer_name: "Named by the host" }
    }
    host.orderSent = jest.fn()
    const { order, payment, salesOrder } = await buy(shop)
    await shop.admin(`/payments/${payment.id}/capture`, {})
    await stateBecomes(shop, order, { payment_status: "paid" })

    expect(salesOrder).toMatchObject({ medusa_order_number: `WEB-${order.display_id}`, customer: "Named by the host" })
    expect(seen).toEqual(["Customer", "Address", "Sales Order", "Payment Entry"].map((doctype) => [doctype, order.id]))
    expect(host.orderSent).toHaveBeenCalledWith({ order_id: order.id, sales_order: salesOrder.name })
  })

  it("lists an order whose hook throws or changes its total, and sends it once the hook is right", async () => {
    const order = await silentOrder(shop)
    host.setDocumentFields = () => Promise.reject(new Error("No cost centre for this region"))
    expect((await sendNow(shop, order)).problems).toMatchObject([{ message: "No cost centre for this region" }])
    host.setDocumentFields = ({ doctype, document }) =>
      doctype === "Sales Order" ? { items: document.items.slice(0, 1) } : undefined
    expect((await sendNow(shop, order)).problems).toMatchObject([{ message: expect.stringContaining("stays a draft") }])
    host = {}
    await sendNow(shop, order)
    await arrived(shop, order)
  })

  it("lets a host refuse and follow the acceptance of a quote, and reaches the quote through query.graph", async () => {
    host.setDocumentFields = ({ doctype }) => (doctype === "Quotation" ? { terms: "The host's terms" } : undefined)
    const quote = await requestQuote(shop)
    expect(quote.quotation.terms).toBe("The host's terms")
    await quote.price(15, { docstatus: 1 })
    await quote.becomes({ status: "ready" })
    host.validate = () => Promise.reject(new MedusaError(MedusaError.Types.NOT_ALLOWED, "Your account is on hold."))
    await expect(quote.answer("accept")).rejects.toThrow("400 Your account is on hold.")

    host = { quoteAccepted: jest.fn() }
    const { order_id } = await quote.answer("accept")
    expect(host.quoteAccepted).toHaveBeenCalledWith({ quote_id: quote.id, order_id })
    await arrived(shop, { id: order_id })
    expect(
      await graph("order", ["erpnext_quote.id", "customer.erpnext_quotes.status"], { id: order_id }),
    ).toMatchObject([{ erpnext_quote: { id: quote.id }, customer: { erpnext_quotes: [{ status: "accepted" }] } }])
    expect(await graph("erpnext_quote", ["order.id", "customer.has_account"], { id: quote.id })).toMatchObject([
      { order: { id: order_id }, customer: { has_account: true } },
    ])
  })

  it("reaches an order's Sales Order, its Customer and its Items through query.graph, and no shopper does", async () => {
    const order = await checkOut(shop)
    const { name, customer } = await arrived(shop, order)
    const fields = [
      "erpnext_order.sales_order",
      "customer.erpnext_party.name",

      "items.product.erpnext_items.product_variant.sku",
    ]
    expect(await graph("order", fields, { id: order.id })).toMatchObject([
      {
        erpnext_order: { sales_order: name },
        customer: { erpnext_party: { name: customer } },
        items: [{ product: { erpnext_items: [{ product_variant: { sku: "MUG" } }] } }],
      },
    ])
    expect(await graph("erpnext_order_link", ["order.email"], { sales_order: name })).toMatchObject([
      { order: { email: order.email } },
    ])

    const asked = [
      `/orders/${order.id}?fields=*erpnext_order,*erpnext_quote,*customer.erpnext_party,*customer.erpnext_quotes`,
      "/products?fields=*erpnext_items",
      "/product-variants?fields=*product.erpnext_items",
      `/carts/${(await fillCart(shop, { MUG: 1 }, { email: order.email })).id}?fields=*customer.erpnext_party,*items.product.erpnext_items`,
    ]
    for (const path of asked) {
      const answer = await shop.store(path).then(JSON.stringify, (error) => error.message.slice(0, 3))
      expect([path, answer]).toEqual([path, expect.not.stringContaining('"erpnext_')])
    }
  })
}
