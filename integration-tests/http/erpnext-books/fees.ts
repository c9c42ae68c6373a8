import { addCards } from "../../../src/workflows/store-setup/steps/ensure-payment"
import { find } from "../../simulators/stripe/world"
import { beginCardPayment, CARD } from "../../support/card"
import { euroRegion, readyCart } from "../../support/clients"
import { realSite } from "../../support/real-erpnext"
import { arrived, problemOf, sendNow } from "../erpnext-orders/buying"
import { unique } from "../erpnext-orders/shop"
import type { CardShop } from "../erpnext-orders/with-shop"
import { COMPANY } from "./merchant"

export function feesSuite(shop: CardShop) {
  const save = (settings: object) => shop.admin("/erpnext/settings", settings)

  it("books a card payment and its refund in the method's account, with Stripe's reference and fee", async () => {
    const { stripe, desk } = shop
    const bank = {
      account_name: "Stripe",
      account_type: "Bank",
      parent_account: "Bank Accounts - ET",
      company: COMPANY,
    }
    const account = (await desk.ensure("Account", "Stripe - ET", bank)).name
    const [fee_account, cost_center] = ["Office Rent - ET", "Main - ET"]
    const card = (mode_of_payment: string) => ({ payment_methods: { [CARD]: { account, mode_of_payment } } })
    await expect(save(card("Shells"))).rejects.toThrow("no enabled Mode of Payment “Shells”")
    await save({ book_refunds: true, ...card("Credit Card"), cost_center, fee_account: null })
    await addCards(shop.container, [await euroRegion(shop.store)])
    await shop.admin("/payment-settings", { capture: "on_shipping" })

    const cart = await readyCart(shop.store, { sku: "LAMP", email: `${unique("buyer")}@example.com` })
    const { intent, pay, comeBack } = await beginCardPayment(shop.store, stripe, cart)
    pay()
    const { order } = await shop.admin(`/orders/${(await comeBack()).order_id}`)
    const { customer } = await arrived(shop, order)
    const payment = `/payments/${order.payment_collections[0].payments[0].id}`

    // As with Stripe's asynchronous capture, the fee comes later. Only a part of the hold is taken.
    let showFee: () => void
    stripe.afterCall = (call) => {
      if (!call.endsWith("/capture")) return
      const charge = find(stripe.charges, intent.latest_charge)
      const { balance_transaction } = charge
      charge.balance_transaction = null
      showFee = () => void (charge.balance_transaction = balance_transaction)
    }
    await shop.admin(`${payment}/capture`, { amount: 80 })
    stripe.afterCall = undefined
    await shop.quiet()
    expect((await problemOf(shop, order)).message).toBe("Stripe has not worked out its fee yet.")
    showFee()
    await sendNow(shop, order)
    await shop.quiet()
    expect((await problemOf(shop, order)).message).toBe("Stripe's fee of €1.46 has no account.")
    await save({ fee_account })
    await shop.quiet()
    await shop.admin(`${payment}/refund`, { amount: 30 })
    await shop.quiet()

    const entries = await desk.find("Payment Entry", { party: customer })
    const common = { docstatus: 1, mode_of_payment: "Credit Card", cost_center }
    expect(entries).toMatchObject([
      {
        ...{ ...common, reference_no: intent.id, paid_to: account, received_amount: 78.54, unallocated_amount: 0 },
        deductions: [{ account: fee_account, amount: 1.46, cost_center }],
      },
      { ...common, reference_no: stripe.refunds.at(-1).id, paid_from: account, paid_amount: 30, deductions: [] },
    ])
    // Only a real site keeps a ledger.
    if (!realSite) return
    const ledger = await desk.find("GL Entry", { voucher_no: entries[0].name, is_cancelled: 0 })
    expect(Object.fromEntries(ledger.map((row) => [row.account, row.debit - row.credit]))).toEqual({
      ...{ [account]: 78.54, [fee_account]: 1.46, "Debtors - ET": -80 },
    })
  })
}
