import { Modules } from "@medusajs/framework/utils"
import { DIGEST_DUE } from "../../../src/mail/alert-digest"
import { clearFailures, recordFailure } from "../../../src/erpnext/failures"
import { alertMerchant } from "../../../src/mail/alert-merchant"
import { MAIL_QUEUED } from "../../../src/mail/queue-mail"
import { enqueue, queueOf } from "../../../src/queue/queue"
import { allTasks } from "../../support/tasks"
import { MERCHANT, openShop } from "./shop"

const [BUYER, TYPO] = ["buyer@example.com", "typo@example.com"]

export function outageSuite(api, getContainer, servers) {
  it("loses no mail to a lost event, an outage or a dead worker, and lists what is not sent", async () => {
    const [container, { smtp }] = [getContainer(), servers]
    const shop = await openShop(api, container, smtp)
    const unsent = async () => (await shop.admin("/mail/unsent")).mails
    await shop.admin("/order-mail", { templates: { "merchant-new-order": false } })

    const events = jest.spyOn(container.resolve(Modules.EVENT_BUS), "releaseGroupedEvents").mockResolvedValue(undefined)
    const order = await shop.buy(BUYER, 2)
    await shop.ship(order, { no_notification: true })
    await shop.ship(order)
    events.mockRestore()
    await shop.quiet()
    expect(smtp.received).toEqual([])

    const outage = jest.replaceProperty(smtp, "isDown", true)
    await shop.sweep()
    expect(await unsent()).toMatchObject([
      { template: "order-shipped", status: "waiting" },
      { template: "order-confirmed", status: "waiting", error: expect.stringContaining("asked for a later try") },
    ])
    expect(await allTasks(container)).toMatchObject([{ kind: MAIL_QUEUED, key: BUYER, is_due: false }])

    // A worker that dies while it sends leaves Medusa's notification pending.
    await container.resolve("__pg_connection__")("notification").update({ status: "pending" })
    outage.restore()
    await shop.admin("/mail/test", {})
    await shop.quiet()
    const number = `Order #${order.display_id}`
    expect(shop.subjectsFor(BUYER)).toEqual([`${number} is confirmed`, `${number} is on its way`])

    // One that dies just afterwards leaves our own row waiting.
    const letter = { subject: "Again", paragraphs: [] }
    await container
      .resolve("merchant_suite_mail")
      .updateQueuedMails({ id: `order-confirmed:${order.id}`, status: "waiting", letter })
    await enqueue(container, MAIL_QUEUED, [{ key: BUYER }])
    jest.replaceProperty(smtp, "refuses", { [TYPO]: 550 })
    for (const email of [TYPO, TYPO]) await shop.storeOrder(email)
    await shop.sweep()
    expect([shop.subjectsFor(BUYER).length, await queueOf(container).store.count(MAIL_QUEUED)]).toEqual([2, 0])
    expect(await container.resolve("merchant_suite_mail").listMerchantAlerts()).toHaveLength(2)
    await queueOf(container).store.cancelPostponed(DIGEST_DUE, "all")
    const [first, second] = await unsent()
    expect(first).toMatchObject({
      to: TYPO,
      status: "refused",
      error: expect.stringContaining("refused the recipient"),
    })
    expect((await shop.admin(`/mail/unsent/${first.id}`, { to: "right@example.com" })).mail.status).toBe("sent")
    await api.delete(`/admin/mail/unsent/${second.id}`, { headers: shop.headers })
    expect([shop.subjectsFor("right@example.com"), await unsent()]).toEqual([[first.subject], []])

    const lost = jest.spyOn(container.resolve(Modules.EVENT_BUS), "releaseGroupedEvents").mockResolvedValue(undefined)
    await shop.store(`/order-status/${order.id}/returns`, { items: [{ id: order.items[0].id, quantity: 1 }] })
    lost.mockRestore()
    await shop.sweep()
    expect([BUYER, MERCHANT].map((email) => smtp.mailsTo(email, /return/i).length)).toEqual([1, 1])

    await gathersProblems(container, shop, smtp)
  })
}

async function gathersProblems(container, shop, smtp) {
  const fail = (key: string, fields = {}) =>
    recordFailure(container, { kind: "order", key, title: `Order ${key}`, error: "No such Item.", ...fields })
  const digestInMinutes = async () => {
    await shop.quiet()
    const task = (await allTasks(container)).find(({ kind }) => kind === DIGEST_DUE)
    return task && Math.ceil((task.start_after - Date.now()) / 300_000) * 5
  }
  const raiseAll = async () => {
    await fail("lasting")
    await fail("passing", { retry: true })
    await fail("cosmetic", { kind: "item", severity: "warning" })
    await alertMerchant(container, { key: "hold", message: "A hold lapses tomorrow.", path: "/orders/order_1" })
  }
  await raiseAll()
  await fail("mended")
  expect(await digestInMinutes()).toBe(5)
  await clearFailures(container, "order", "mended")
  await enqueue(container, DIGEST_DUE, [{ key: "all" }])
  const digest = await smtp.mailTo(MERCHANT, "2 problems need you")
  expect(digest.text).toContain("ERPNext, Order lasting: No such Item.")
  expect(digest.links).toEqual(["http://localhost:9000/app/erpnext", "http://localhost:9000/app/orders/order_1"])

  await container
    .resolve("__pg_connection__")("erpnext_failure")
    .update({ created_at: new Date(Date.now() - 31 * 60_000) })
  await raiseAll()
  expect(await digestInMinutes()).toBe(60)
  await enqueue(container, DIGEST_DUE, [{ key: "all" }])
  expect((await smtp.mailTo(MERCHANT, "A problem needs you")).text).toContain("Order passing")
}
