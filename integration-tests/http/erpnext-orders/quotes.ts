import { Modules } from "@medusajs/framework/utils"
import { buy, fillCart } from "./buying"
import { QUOTES, readyQuote, requestQuote, signUp } from "./quoting"
import type { Shop } from "./shop"
import { postSigned, withoutWebhooks } from "./state"

export function quotesSuite(shop: Shop) {
  const mailsTo = ({ email }) =>
    shop.container.resolve(Modules.NOTIFICATION).listNotifications({ to: email, template: "quote-ready" })

  it("makes one draft Quotation for a Lead, and shows its offer once it is submitted", async () => {
    const quote = await requestQuote(shop)
    const { quotation, customer, cart } = quote
    expect(quotation).toMatchObject({
      docstatus: 0,
      quotation_to: "Lead",
      from_ecommerce: 1,
      medusa_customer_note: "By ‹Friday›, please",
    })
    expect(quotation.grand_total).toBeCloseTo(cart.total, 1)
    expect((await customer.store(QUOTES, { cart_id: cart.id, note: "By <Friday>, please" })).quote.id).toBe(quote.id)

    const valid_till = shop.erpnext.site.today(7)
    const { grand_total } = await quote.price(15, { valid_till, terms: "<p>Net <b>30</b></p>" })
    await shop.quiet()
    expect(await quote.read()).toMatchObject({ status: "requested", offer: null })
    await shop.desk.update("Quotation", quotation.name, { docstatus: 1 })
    await quote.becomes({
      status: "ready",
      revision: 1,
      offer: {
        total: grand_total,
        valid_till,
        terms: "Net 30",
        taxes: [
          { title: "Tax 19%", amount: 28.5 },
          { title: "Tax 7%", amount: 1.05 },
        ],
      },
    })
    expect((await quote.read()).offer.lines).toMatchObject([
      { sku: "MUG", quantity: 10, unit_price: 15, tax_rate: 19 },
      { sku: "TEA", tax_rate: 7 },
    ])
    expect((await shop.admin(`/erpnext/quotes?status=ready&q=${customer.email}`)).quotes).toMatchObject([
      { id: quote.id, quotation: { name: quotation.name } },
    ])
    expect((await shop.admin("/erpnext/quotes?status=expired")).count).toBe(0)
  })

  it("goes to the Customer of somebody who has ordered", async () => {
    const customer = await signUp(shop)
    const { salesOrder } = await buy(shop, { MUG: 1 }, { email: customer.email })
    expect((await requestQuote(shop, {}, customer)).quotation).toMatchObject({
      quotation_to: "Customer",
      party_name: salesOrder.customer,
    })
  })

  it("mails once for each revision, however often it hears of one", async () => {
    const quote = await readyQuote(shop)
    const path = `/store/quotation-update?quot_id=${quote.id}`
    expect((await postSigned(shop, path, {}, "another secret")).status).toBe(401)
    expect((await postSigned(shop, path, { erp_grand_total: 1 })).data).toEqual({
      message: "Quotation updated successfully",
    })
    await shop.quiet()
    expect(await mailsTo(quote.customer)).toHaveLength(1)

    await withoutWebhooks(shop, () => shop.desk.amend("Quotation", quote.quotation.name, { discount_amount: 10 }))
    await postSigned(shop, path, {})
    await quote.becomes({ status: "ready", revision: 2, offer: { discount: 10 } })
    expect(await mailsTo(quote.customer)).toHaveLength(2)
  })

  it("records a missing address of either kind, and goes on", async () => {
    const quote = await requestQuote(shop, { shipping_address: { country_code: "de" } })
    await shop.container.resolve(Modules.CUSTOMER).updateCustomers(quote.customer.id, { email: null })
    await quote.price(15, { docstatus: 1 })
    await quote.becomes({ status: "ready" })
    const { failures } = await shop.admin("/erpnext/failures")
    expect(failures.map(({ message }) => message).sort()).toEqual([
      "The customer gave no address.",
      "The quote is ready, but the customer has no email address.",
    ])
  })

  it("needs a signed-in customer's own cart with something in it, and takes no prices", async () => {
    const [owner, other] = [await signUp(shop), await signUp(shop)]
    const { id: cart_id } = await fillCart(shop, { MUG: 1 }, {}, owner.store)
    await expect(shop.store(QUOTES, { cart_id })).rejects.toThrow("401")
    await expect(other.store(QUOTES, { cart_id })).rejects.toThrow("404")
    await expect(owner.store(QUOTES, { cart_id, items: [{ unit_price: 1 }] })).rejects.toThrow("400")
    await expect(owner.store(QUOTES, { cart_id: (await fillCart(shop, {}, {}, owner.store)).id })).rejects.toThrow(
      "400 Add something",
    )
    await shop.connector.setValue("connected_at", null)
    await expect(owner.store(QUOTES, { cart_id })).rejects.toThrow("400 This shop does not give quotes")
    expect((await shop.store("/quote-settings")).quote_settings.enabled).toBe(false)
  })
}
