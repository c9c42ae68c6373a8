import fc from "fast-check"
import { arrived, checkOut, problemOf } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"
import { merchantOf, STORES, WEB } from "./merchant"

const STEPS = ["receive", "order", "order", "edit", "cancel", "deliver", "return"] as const

export function tradingSuite(shop: Shop) {
  const merchant = merchantOf(shop)

  it("offers what ERPNext could deliver after each receipt, order, edit, cancellation, delivery and return", async () => {
    await shop.admin("/erpnext/settings", { warehouses: [STORES, WEB] })
    const part = await merchant.list("CUP", { stock: { [STORES]: 9, [WEB]: 8 } })
    const bundle = await merchant.listBundle({ [part]: 2 })
    const partsIn = { [part]: 1, [bundle]: 2 }
    const orders = []
    const done = new Set()
    // Counted here, apart from both systems: what is on the shelves, less what orders are still owed.
    let free = 17

    const having = (stage: string) => orders.find((one) => one.stage === stage)
    const actions = {
      async receive(n: number) {
        await shop.desk.receive(part, n, n % 2 ? STORES : WEB)
        free += n
      },
      async order(n: number) {
        const code = n % 2 ? part : bundle
        const quantity = Math.min(n, ...(await merchant.offered(code)))
        if (!quantity) return false
        const order = await checkOut(shop, { [code]: quantity })
        orders.push({ order, code, quantity, stage: "open", name: (await arrived(shop, order)).name })
        free -= quantity * partsIn[code]
      },
      async edit(_: number, one = having("open")) {
        if (!one || !(await merchant.offered(one.code))[0]) return false
        await merchant.edit(one.order, ++one.quantity)
        await problemOf(shop, one.order)
        one.stage = "edited"
        free -= partsIn[one.code]
      },
      async cancel(_: number, one = having("edited") ?? having("open")) {
        if (!one) return false
        await shop.admin(`/orders/${one.order.id}/cancel`, {})
        one.stage = "cancelled"
        free += one.quantity * partsIn[one.code]
      },
      async deliver(_: number, one = having("open")) {
        if (!one) return false
        Object.assign(one, { stage: "delivered", note: await shop.desk.deliver(one.name) })
      },
      async return(_: number, one = having("delivered")) {
        if (!one) return false
        await shop.desk.takeBack(one.note.name)
        // Until it is closed, ERPNext keeps the units for this order.
        expect(await merchant.offered(part)).toEqual([free])
        await shop.desk.setStatus(one.name, "Closed")
        one.stage = "returned"
        free += one.quantity * partsIn[one.code]
      },
    }

    const seeded = { seed: 12, numRuns: 2 }
    const steps = [
      "order",
      "order",
      ...fc.sample(fc.shuffledSubarray([...STEPS], { minLength: STEPS.length }), seeded).flat(),
    ]
    const sizes = fc.sample(fc.integer({ min: 1, max: 4 }), { ...seeded, numRuns: steps.length })
    for (const [index, step] of steps.entries()) {
      const n = sizes[index]
      if ((await actions[step](n)) !== false) done.add(step)
      const [parts, bundles] = await merchant.offered(part, bundle)
      // An odd part in each of the two warehouses makes no bundle.
      expect({ step, parts, spare: parts - 2 * bundles <= 2 && parts >= 2 * bundles }).toEqual({
        step,
        parts: free,
        spare: true,
      })
    }
    expect(done).toEqual(new Set(STEPS))

    for (const one of orders.filter(({ stage }) => stage === "edited")) await actions.cancel(0, one)
    const [bundles] = await merchant.offered(bundle)
    const rest = Object.entries({ [bundle]: bundles, [part]: free - 2 * bundles }).filter(([, quantity]) => quantity)
    const last = await arrived(shop, await checkOut(shop, Object.fromEntries(rest)))
    for (const { name } of [...orders.filter(({ stage }) => stage === "open"), last]) await shop.desk.deliver(name)
    expect((await shop.desk.find("Bin", { item_code: part })).map((bin) => bin.actual_qty)).toEqual([0, 0])
  })
}
