import pLimit from "p-limit"
import { TASKS } from "../../../src/erpnext/tasks"
import { queueOf } from "../../../src/queue/queue"
import { minorUnits, roundMoney } from "../../../src/helpers/money"
import { seeded } from "../../faults/random"
import { eventually } from "../../support/eventually"
import type { Shop } from "../erpnext-orders/shop"
import { countBothSides, RATES } from "./both-sides"
import { liveThrough } from "./history"
import { DAMAGED, placeOrder, total } from "./ledger"
import { merchantOf, STORES } from "./merchant"
import { BOOKS_ON, dashboardOf } from "./selling"

const ALL_ROWS = ["eur", "jpy", "kwd"].flatMap((currency) =>
  ["paid", "shipped"].map((invoice_on) => [currency, invoice_on]),
)
/** For each row. `TEST_HISTORIES=50` makes 300. Without it, two rows have one each. */
const COUNT = Number(process.env.TEST_HISTORIES ?? 1)
const ROWS = process.env.TEST_HISTORIES ? ALL_ROWS : [ALL_ROWS[0], ALL_ROWS[5]]
const FIRST = Number(process.env.TEST_FIRST_HISTORY ?? 0)
const STOCK = 10_000

export function historiesSuite(shop: Shop) {
  const merchant = merchantOf(shop)

  async function live(seed: string, currency_code: string, skus: string[]) {
    const dashboard = dashboardOf(shop)
    const { below, shuffle } = seeded(seed)
    const price = () => (100 + below(9900)) / minorUnits(currency_code)
    const lines = shuffle(skus)
      .slice(0, 1 + below(3))
      .map((sku) => {
        const unit_price = price()
        const discount = below(4) ? 0 : roundMoney(unit_price / 3, currency_code)
        return { sku, unit_price, discount, quantity: 1 + below(4), rate: sku === skus[0] ? 7 : 19 }
      })
    const order = await placeOrder(shop, lines, { currency_code, shipping: below(4) ? price() : 0, added: !below(2) })
    const tasks = queueOf(shop.container).store
    // Without the wait, ERPNext hears of several events at once.
    const pause = async () =>
      below(4) &&
      eventually(
        async () => expect(await tasks.count(TASKS.SEND_ORDER, { keys: [order.id], state: "due" })).toBe(0),
        200,
      )
    const events = await liveThrough(dashboard, order, { below, price, skus }, pause)
    return { seed, events, ...order }
  }

  it.each(ROWS)(
    "ends generated histories in %s, invoiced when %s, with both sides agreeing",
    async (currency, invoice_on) => {
      const { desk } = shop
      const precision = (currency_precision: string) =>
        desk.update("System Settings", "System Settings", { currency_precision })
      const pair = { from_currency: currency.toUpperCase(), to_currency: "EUR", date: shop.erpnext.site.today() }
      const exchange =
        currency !== "eur" && (await desk.insert("Currency Exchange", { ...pair, exchange_rate: RATES[currency] }))
      await desk.update("Accounts Settings", "Accounts Settings", {
        allow_multi_currency_invoices_against_single_party_account: 1,
      })
      await shop.connector.saveSettings({ ...BOOKS_ON, invoice_on })
      const skus = []
      for (const word of ["BOOK", "CUP", "PEN"]) skus.push(await merchant.list(word, { stock: { [STORES]: STOCK } }))
      await shop.quiet()
      if (currency === "kwd") await precision("3")

      try {
        const limit = pLimit(3)
        const seeds = Array.from({ length: COUNT }, (_, index) => `${currency} ${invoice_on} ${FIRST + index}`)
        const orders = await Promise.all(seeds.map((seed) => limit(live, seed, currency, skus)))
        await shop.quiet()
        const results = await Promise.all(orders.map((order) => limit(countBothSides, shop, order, invoice_on)))
        const wrong = results.flatMap(({ expected, found, story }, index) => {
          const keys = Object.keys(expected).filter(
            (key) => JSON.stringify(expected[key]) !== JSON.stringify(found[key]),
          )
          const { seed, events } = orders[index]
          const faults = keys.map((key) => `${key} ${JSON.stringify(found[key])}, not ${JSON.stringify(expected[key])}`)
          return faults.length ? `${seed} (${events}): ${faults.join("; ")}\n  ${story}` : []
        })
        // A long run tells of each row as it ends.
        const counts = [
          ...Map.groupBy(
            orders.flatMap(({ events }) => events),
            String,
          ),
        ].map(([event, all]) => `${all.length} ${event}`)
        if (COUNT > 1)
          process.stderr.write([`${currency}, ${invoice_on}: ${counts.join(", ")}`, ...wrong, ""].join("\n"))
        expect(wrong).toEqual([])

        const sum = (field: string) =>
          total(
            results.map(({ expected }) => expected),
            field,
          )
        const bins = (await Promise.all(skus.map((item_code) => desk.find("Bin", { item_code })))).flat()
        const [damaged, stores] = [DAMAGED, STORES].map((warehouse) =>
          bins.filter((bin) => bin.warehouse === warehouse),
        )
        const left = 3 * STOCK - sum("shipped") + sum("returned")
        expect([total(stores, "actual_qty"), total(stores, "reserved_qty"), total(damaged, "actual_qty")]).toEqual([
          left,
          sum("toShip"),
          sum("damaged"),
        ])
        expect((await merchant.offered(...skus)).reduce((a, b) => a + b)).toBe(left - sum("toShip"))
      } finally {
        if (currency === "kwd") await precision("")
        if (exchange) await desk.remove("Currency Exchange", exchange.name)
      }
    },
    300_000 + COUNT * 60_000,
  )
}
