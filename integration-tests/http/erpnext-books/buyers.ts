import { prepareCheckout } from "../../support/clients"
import {
  arrived,
  checkOut,
  fillCart,
  problemOf,
  sendNow,
  silentOrder,
  authorise,
  stateBecomes,
} from "../erpnext-orders/buying"
import { requestQuote, signUp } from "../erpnext-orders/quoting"
import { type Shop, unique } from "../erpnext-orders/shop"
import { COMPANY, merchantOf } from "./merchant"

export function buyersSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const guestOrder = async (email: string) => arrived(shop, await checkOut(shop, { MUG: 1 }, { email }))
  const addressesOf = (name: string) => shop.desk.find("Address", [["Dynamic Link", "link_name", "=", name]])

  async function terms() {
    const rule = { invoice_portion: 100, credit_days: 60, due_date_based_on: "Day(s) after invoice date" }
    const { name } = await shop.desk.ensure("Payment Terms Template", "60 days", {
      template_name: "60 days",
      terms: [rule],
    })
    return { payment_terms: name, tax_id: "DE123456789" }
  }
  const tradeCustomer = async (email_id: string) =>
    shop.desk.insert("Customer", { customer_name: unique("Wholesale"), email_id, ...(await terms()) })

  async function orderAs(customer) {
    const cart = await fillCart(shop, { MUG: 1 }, {}, customer.store)
    await prepareCheckout(customer.store, cart.id)
    return arrived(shop, (await customer.store(`/carts/${cart.id}/complete`, {})).order)
  }

  it("keeps a guest who types a trade Customer's email off that account, and makes them one Customer", async () => {
    const email = `${unique("trade")}@example.com`
    const trade = await tradeCustomer(email)
    const [first, again] = [await guestOrder(email), await guestOrder(email)]

    expect([first.customer === trade.name, again.customer]).toEqual([false, first.customer])
    expect([first.tax_id, first.payment_terms_template, await addressesOf(trade.name)]).toEqual([
      undefined,
      undefined,
      [],
    ])
    expect(await merchant.failures()).toMatchObject([{ title: email, advice: expect.stringContaining("link them") }])
  })

  it("does the same for a new account, and for a link that the first release made by email, until the merchant links them", async () => {
    const customer = await signUp(shop)
    const { name } = await tradeCustomer(customer.email)
    await shop.container.resolve("erpnext_order").saveParty(customer.id, { doctype: "Customer", name })
    expect((await orderAs(customer)).customer).not.toBe(name)

    await shop.admin(`/customers/${customer.id}/erpnext`, { doctype: "Customer", name })
    expect(await orderAs(customer)).toMatchObject({ customer: name, payment_terms_template: "60 days" })
    expect([(await guestOrder(customer.email)).customer === name, await merchant.findings("unchecked")]).toEqual([
      false,
      [],
    ])
  })

  it("gives terms that a shop customer got later to that customer alone", async () => {
    const customer = await signUp(shop)
    const own = (await orderAs(customer)).customer
    await shop.desk.update("Customer", own, await terms())
    const [guest, again] = [await guestOrder(customer.email), await guestOrder(customer.email)]
    expect([guest.customer === own, again.customer, (await orderAs(customer)).customer]).toEqual([
      false,
      guest.customer,
      own,
    ])
  })

  it("leaves alone a Lead of the merchant's that has the buyer's email", async () => {
    const customer = await signUp(shop)
    const lead = await shop.desk.insert("Lead", { first_name: "Prospect", email_id: customer.email })
    const { quotation } = await requestQuote(shop, {}, customer)
    await guestOrder(customer.email)
    expect(quotation.party_name).not.toBe(lead.name)
    expect([await shop.desk.find("Customer", { lead_name: lead.name }), await addressesOf(lead.name)]).toEqual([[], []])
  })

  it("names the one setting that books a paid order over the credit limit, and never lifts the limit", async () => {
    const limit = { company: COMPANY, credit_limit: 50 }
    const { name } = await shop.desk.insert("Customer", { customer_name: unique("Limited"), credit_limits: [limit] })
    const { customer } = await shop.admin("/customers", { email: `${unique("limited")}@example.com` })
    await shop.admin(`/customers/${customer.id}/erpnext`, { doctype: "Customer", name })
    const items = [{ title: "Lamp", variant_sku: "LAMP", quantity: 1, unit_price: 100 }]
    const order = await silentOrder(shop, { customer_id: customer.id, items, shipping_methods: [] })
    const payment = await authorise(shop, { id: order.id, total: 100 })
    await shop.admin(`/payments/${payment.id}/capture`, {})

    expect((await problemOf(shop, order)).advice).toContain("“Bypass Credit Limit Check at Sales Order”")
    expect((await shop.desk.get("Customer", name)).credit_limits).toMatchObject([
      { ...limit, bypass_credit_limit_check: 0 },
    ])
    await shop.desk.update("Customer", name, { credit_limits: [{ ...limit, bypass_credit_limit_check: 1 }] })
    await sendNow(shop, order)
    await stateBecomes(shop, order, { docstatus: 1, payment_status: "paid" })
  })
}
