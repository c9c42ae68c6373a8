import { deepStrictEqual } from "node:assert"
import { setTimeout as pause } from "node:timers/promises"
import { listItem } from "../simulators/erpnext/listing"
import { beginCardPayment, moneyOf } from "../support/card"
import { readyCart, syncCatalogue } from "../support/clients"
import { eventually, until } from "../support/eventually"
import { TASK_ROWS } from "../support/tasks"
import { seeded } from "./random"
import type { Scenario } from "./run"
import type { Stage } from "./stage"

const SHOPPERS = 16
const REFUNDS = 4
const REFUND = 5

const cents = (table: string, where: string) =>
  `(select coalesce(sum(x.amount * 100), 0)::int from ${table} x where x.deleted_at is null and ${where})`

const ORDERS = `
  select o.email, o.status, c.status as collection, p.id as payment_id,
    ${cents("capture", "x.payment_id = p.id")} - ${cents("refund", "x.payment_id = p.id")} as kept,
    ${cents("order_transaction", "x.order_id = o.id")} as booked,
    (select sum(r.quantity)::int from reservation_item r where r.deleted_at is null
      and r.line_item_id in (select item_id from order_item where order_id = o.id)) as reserved,
    (select count(*)::int from notification where "to" = o.email and status = 'success') as mails
  from "order" o left join order_payment_collection l on l.order_id = o.id and l.deleted_at is null
    left join payment_collection c on c.id = l.payment_collection_id
    left join payment p on p.payment_collection_id = c.id and p.deleted_at is null
  where o.deleted_at is null order by o.email`

/** Each shopper pays and closes the tab. With `isFaulty`, the server is killed at some point of making each order. */
async function payWith(isFaulty: boolean, { admin, store, rig, erpnext, stripe, backends: [backend] }: Stage) {
  listItem(erpnext.site, "VASE", { price: 20, stock: 100 })
  await syncCatalogue(admin)
  const { checks } = await admin("/onboarding/readiness")
  for (const { id } of checks.find((check) => check.id === "payment").problems)
    await admin("/onboarding/repairs", { problem_id: id })

  const random = seeded("kill-payments")
  const rows = async (from: string) => (await rig.sql(`select count(*)::int from ${from}`))[0].count
  const restart = () => backend.kill().then(() => backend.start())
  const [paid, cutShort] = [[], { orders: 0, refunds: 0 }]

  for (let index = 0; index < SHOPPERS; index++) {
    const email = `buyer${String(index).padStart(2, "0")}@example.com`
    const { intent, pay } = await beginCardPayment(store, stripe, await readyCart(store, { sku: "VASE", email }))
    const ofShopper = `"order" o where email = '${email}'`
    stripe.webhooks.lost = isFaulty && index % 8 === 7
    pay()
    stripe.webhooks.lost = false
    paid.push({ email, intent })
    if (!isFaulty) continue
    // A third die around the webhook, and the others once their order is stored.
    if (index % 3 === 0 || index % 8 === 7) await pause(random.below(150))
    else await until(() => rows(ofShopper), 120).then(() => pause(random.below(120)))
    await backend.kill()
    cutShort.orders += await rows(
      `${ofShopper} and not exists (select from merchant_suite_card_payment where order_id = o.id)`,
    )
    await backend.start()
  }
  await until(async () => (await rows("merchant_suite_card_payment")) === SHOPPERS, 300)

  for (const { payment_id } of (await rig.sql(ORDERS)).slice(0, REFUNDS)) {
    const refund = () => admin(`/payments/${payment_id}/refund`, { amount: REFUND })
    const call = random.pick(["GET refunds", "POST refunds"])
    if (isFaulty) stripe.afterCall = (made) => made === call && backend.kill()
    await refund().catch(() => cutShort.refunds++)
    stripe.afterCall = undefined
    if (isFaulty) await restart()
    // The merchant looks at the order, and asks again only if it shows no refund.
    if (!(await rows(`refund where payment_id = '${payment_id}'`))) await refund()
  }

  const expected = paid.map(({ email, intent }, index) => {
    const kept = intent.amount - (index < REFUNDS ? REFUND * 100 : 0)
    return {
      email,
      status: "pending",
      collection: "completed",
      kept,
      booked: kept,
      atStripe: kept,
      reserved: 1,
      mails: index < REFUNDS ? 2 : 1,
    }
  })
  await eventually(async () => {
    const orders = (await rig.sql(ORDERS)).map(({ payment_id, ...order }, index) => ({
      ...order,
      atStripe: paid[index] && moneyOf(stripe, paid[index].intent),
    }))
    deepStrictEqual(orders, expected)
    deepStrictEqual(erpnext.site.find("Payment Entry", { docstatus: 1 }).length, SHOPPERS)
    deepStrictEqual(await rig.sql(`select kind from (${TASK_ROWS}) task where is_due`), [])
  }, 420)
  return `${isFaulty ? SHOPPERS + REFUNDS : 0} kills, ${cutShort.orders} of them with an order half made and ${cutShort.refunds} during a refund`
}

export const killPayments: Scenario = {
  stage: { withStripe: true },
  clean: (stage) => payWith(false, stage),
  faulty: (stage) => payWith(true, stage),
}
