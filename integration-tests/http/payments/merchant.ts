import { answerAsBank, cancel, take } from "../../simulators/stripe/payments"
import { closeDispute, dispute, failRefund, refund } from "../../simulators/stripe/refunds"
import { DAY, now } from "../../simulators/stripe/world"
import { moneyOf } from "../../support/card"
import { eventually } from "../../support/eventually"
import type { Shop } from "./shop"

export function merchantSuite(shop: Shop) {
  const holdCards = () => shop.admin("/payment-settings", { capture: "on_shipping" })
  const shopperSees = async (id: string) => (await shop.store(`/order-status/${id}`)).order_status

  async function ship(id: string) {
    const items = (await shop.order(id)).items.map(({ id, quantity }) => ({ id, quantity }))
    const { order } = await shop.admin(`/orders/${id}/fulfillments?fields=*fulfillments`, { items })
    await shop.admin(`/orders/${id}/fulfillments/${order.fulfillments[0].id}/shipments`, { items })
  }

  it("captures a hold when the order is shipped, or for its new total when it is edited", async () => {
    await holdCards()
    const { intent, order_id } = await shop.buy(undefined, 2)
    expect([intent.status, (await shop.order(order_id)).payment_status]).toEqual(["requires_capture", "authorized"])
    await shop.admin("/order-edits", { order_id })
    await shop.admin(`/order-edits/${order_id}/items/item/${(await shop.order(order_id)).items[0].id}`, { quantity: 1 })
    for (const step of ["request", "confirm"]) await shop.admin(`/order-edits/${order_id}/${step}`, {})

    const shipped = await shop.buy()
    await ship(shipped.order_id)
    await eventually(() => expect(shipped.intent.amount_received).toBe(shipped.intent.amount), 20)
    await shop.quiet()
    const { total, summary, payment_collections } = await shop.order(order_id)
    expect([moneyOf(shop.stripe, intent), summary.pending_difference]).toEqual([Math.round(total * 100), 0])
    expect(intent.amount_received).toBe(shipped.intent.amount)
    expect(await shop.order(shipped.order_id)).toMatchObject({
      payment_status: "captured",
      summary: { pending_difference: 0 },
    })
    await expect(
      shop.admin(`/payments/${payment_collections[0].payments[0].id}/capture`, { amount: 1 }),
    ).rejects.toThrow(/^400 .*only once/)
  })

  it("captures an edited order's total as it is after rounding", async () => {
    await holdCards()
    const { intent, order_id } = await shop.buy(undefined, 2)
    await shop.admin("/order-edits", { order_id })
    // A line drops what its price has beyond a cent.
    const line = { quantity: 1, unit_price: 10.008 }
    await shop.admin(`/order-edits/${order_id}/items/item/${(await shop.order(order_id)).items[0].id}`, line)
    for (const step of ["request", "confirm"]) await shop.admin(`/order-edits/${order_id}/${step}`, {})
    await shop.quiet()
    const { total, summary } = await shop.order(order_id)
    expect(intent.amount_received).toBe(Math.round(total * 100))
    expect(summary.pending_difference).toBeCloseTo(0, 6)
  })

  it("records one capture, whether the merchant makes it in Medusa or at Stripe", async () => {
    await holdCards()
    const [here, there] = [await shop.buy(), await shop.buy()]
    await shop.admin(`/payments/${here.paymentId}/capture`, { amount: 5 })
    take(shop.stripe, there.intent)
    await shop.quiet()
    expect(moneyOf(shop.stripe, here.intent)).toBe(500)
    expect((await shop.orders()).map(({ summary }) => summary.paid_total)).toEqual([5, there.intent.amount / 100])

    // Stripe lists the rest of the hold as a refund, which it is not.
    refund(shop.stripe, here.intent, 200)
    await shop.quiet()
    expect([shop.stripe.refunds.length, (await shop.order(here.order_id)).summary.refunded_total]).toEqual([2, 2])
  })

  it("tells the merchant when a hold is about to lapse, and when it has", async () => {
    await holdCards()
    const { intent, order_id } = await shop.buy()
    expect(await shop.cardPayment(order_id)).toMatchObject({ state: "held", problem: null })
    shop.stripe.charges[0].payment_method_details.card.capture_before = now() + DAY
    await shop.lookAgain()
    await shop.lookAgain()
    const warning = expect.stringMatching(
      /^Order #\d+: The hold of €[\d.]+ lapses on .* UTC\. Send the order or capture/,
    )
    expect([(await shop.cardPayment(order_id)).problem, await shop.alerts()]).toEqual([warning, [warning]])

    cancel(shop.stripe, intent, "automatic")
    await shop.quiet()
    const lapsed = expect.stringMatching(/has lapsed.*Do not send it/)
    expect((await shop.admin("/payment-settings")).payment_settings.problems).toMatchObject([
      { order_id, state: "lapsed", problem: lapsed },
    ])
    expect(await shop.alerts()).toContainEqual(lapsed)
    const { payment_status, payment_collections } = await shop.order(order_id)
    expect([payment_status, (await shopperSees(order_id)).payment.state]).toEqual(["not_paid", "failed"])

    const open = payment_collections.find(({ status }) => status === "not_paid")
    await shop.admin(`/payment-collections/${open.id}/mark-as-paid`, { order_id })
    await eventually(async () => expect((await shop.cardPayment(order_id)).problem).toBeNull())
  })

  it("shows a refund and a dispute made at Stripe on the order, and a refund that failed", async () => {
    const { intent, order_id, paymentId } = await shop.buy()
    await shop.admin(`/payments/${paymentId}/refund`, { amount: 4 })
    shop.stripe.webhooks.copies = 2
    const made = refund(shop.stripe, intent, 400)
    await shop.quiet()
    expect(await shop.order(order_id)).toMatchObject({
      payment_status: "partially_refunded",
      summary: { refunded_total: 8, pending_difference: 0 },
    })
    expect([shop.stripe.refunds.length, (await shopperSees(order_id)).refunds.length]).toEqual([2, 2])

    failRefund(shop.stripe, made)
    await shop.quiet()
    expect((await shop.cardPayment(order_id)).problem).toMatch(/A refund of €4.00 did not reach the shopper/)
    refund(shop.stripe, intent, 400)
    await shop.quiet()
    expect([(await shop.cardPayment(order_id)).problem, (await shop.order(order_id)).summary.refunded_total]).toEqual([
      null,
      8,
    ])

    const opened = dispute(shop.stripe, intent)
    await shop.quiet()
    const answer = expect.stringMatching(/has disputed .* \(product not received\)\. Answer in Stripe's dashboard by/)
    expect((await shop.cardPayment(order_id)).problem).toEqual(answer)
    expect(await shop.alerts()).toContainEqual(answer)
    await expect(shop.admin(`/payments/${paymentId}/refund`, { amount: 1 })).rejects.toThrow(/^400 .*has been disputed/)
    closeDispute(shop.stripe, opened, "lost")
    await shop.quiet()
    expect(await shop.cardPayment(order_id)).toMatchObject({
      problem: null,
      dispute: expect.stringContaining("You lost"),
    })
  })

  it("gives a cancelled order's money back, though Stripe failed at that moment", async () => {
    const paid = await shop.buy()
    await holdCards()
    const held = await shop.buy()
    for (const [{ order_id, intent }, call] of [
      [paid, /POST refunds/],
      [held, /cancel/],
    ] as const) {
      shop.stripe.faults.push({ call, kind: "error", times: 3 })
      await shop.admin(`/orders/${order_id}/cancel`, {})
      await eventually(() => expect(moneyOf(shop.stripe, intent)).toBe(0))
    }
    await shop.quiet()
    expect([
      (await shopperSees(paid.order_id)).payment.state,
      (await shopperSees(held.order_id)).payment.state,
    ]).toEqual(["refunded", "canceled"])
    expect(await shop.alerts()).toEqual([])
  })

  it("places the order of a payment that settles days later, and follows it", async () => {
    const [good, bad] = [await shop.buy("debit"), await shop.buy("debit")]
    expect((await shopperSees(good.order_id)).payment.state).toBe("processing")
    answerAsBank(shop.stripe, good.intent, true)
    answerAsBank(shop.stripe, bad.intent, false)
    await shop.quiet()
    expect(await shop.order(good.order_id)).toMatchObject({
      payment_status: "captured",
      summary: { pending_difference: 0 },
    })
    expect((await shopperSees(bad.order_id)).payment.state).toBe("failed")
    expect(await shop.alerts()).toEqual([expect.stringMatching(/failed at the shopper's bank\. Do not send it/)])
  })
}
