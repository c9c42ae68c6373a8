import { setTimeout as pause } from "node:timers/promises"
import { article } from "../../benchmarks/erpnext/catalogue"
import { moveStock } from "../simulators/erpnext/doctypes/stock"
import { listItem } from "../simulators/erpnext/listing"
import { readyCart, syncCatalogue } from "../support/clients"
import { eventually } from "../support/eventually"
import { seeded } from "./random"
import { SERVICE, type Stage } from "./stage"

export const TRADE = { items: 1000, withRedis: true }
export const EDITS = 300
export const CHECKOUTS = 20

/** "Sync now", again after each failure. */
export function importAll({ admin }: Stage) {
  return eventually(async () => {
    const { error } = await syncCatalogue(admin)
    if (error) throw new Error(error)
  }, 600)
}

export async function editCatalogue({ erpnext: { site } }: Stage, pauseMs: number) {
  const random = seeded("edits")
  const nameOf = (doctype: string, item_code: string) =>
    site.find(doctype, { item_code }).find(({ valid_upto }) => !valid_upto)?.name
  const listing = (code: string, change: (name: string) => unknown) =>
    nameOf("Website Item", code) && change(nameOf("Website Item", code))
  const edits: ((code: string, index: number) => unknown)[] = [
    (code) => site.update("Item Price", nameOf("Item Price", code), { price_list_rate: 1 + random.below(9900) / 100 }),
    (code) => moveStock(site, code, { actual: 1 + random.below(50) }),
    (code, index) => listing(code, (name) => site.update("Website Item", name, { web_item_name: `Title ${index}` })),
    (code) => listing(code, (name) => site.update("Website Item", name, { published: 0 })),
    (code) => listing(code, (name) => site.remove("Website Item", name)),
    (_, index) => listItem(site, `NEW-${index}`, { price: 5, stock: 3 }),
  ]
  for (let index = 0; index < EDITS; index++) {
    // Few items, so that many are edited more than once.
    random.pick(edits)(article(random.below(200)).code, index)
    await pause(pauseMs)
  }
}

/** Shoppers who try again when the shop does not answer. */
export async function checkOut({ store }: Stage) {
  for (let index = 0; index < CHECKOUTS; index++) {
    const order = { sku: SERVICE, email: `buyer${index}@example.com`, quantity: 1 + (index % 3) }
    const cart = await eventually(() => readyCart(store, order), 180)
    await eventually(async () => {
      const { type, error } = await store(`/carts/${cart}/complete`, {})
      if (type !== "order") throw new Error(error.message)
    }, 180)
  }
}

/** An import, then edits in ERPNext and checkouts at the same time. `disturb` runs beside it until it is told to stop. */
export async function trade(stage: Stage, disturb?: (isOver: () => boolean) => Promise<string>) {
  let isOver = false
  const work = async () => {
    await importAll(stage)
    await Promise.all([editCatalogue(stage, 100), checkOut(stage)])
  }
  const [, figures] = await Promise.all([work().finally(() => (isOver = true)), disturb?.(() => isOver)])
  // What the poll would do within five minutes.
  await stage.admin("/erpnext/runs", { kind: "changes" })
  await stage.settle()
  return figures ?? `${TRADE.items} items, ${EDITS} edits and ${CHECKOUTS} checkouts`
}

export const cleanTrade = (stage: Stage) => trade(stage)
