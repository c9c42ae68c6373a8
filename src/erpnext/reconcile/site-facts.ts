import { z } from "@medusajs/framework/zod"
import { distinct, forKeys } from "../../helpers/lists"
import type { ErpnextSettings } from "../../modules/erpnext/settings"
import type { ErpnextClient, Filter } from "../client/client"
import { ErpnextError, ifDenied } from "../client/error"
import { amount, named } from "../client/fields"
import { siteDay } from "../client/site-time"
import { readSupplyFor } from "../orders/items"
import { itemCodeOf, type ShopOrder } from "../orders/read-order"
import type { Connector } from "../resolve"
import type { Supply } from "../stock/read-supply"
import { sizeOf, unitsOfLines } from "../stock/sales-units"
import { readTaxSetup, type TaxSetup } from "../tax/read-tax-setup"
import { type Calendar, readCalendar } from "./closed-periods"

/** What decides whether ERPNext takes these orders. */
export type SiteFacts = {
  settings: ErpnextSettings
  /** The site's date at a time, or now. */
  dayOf: (time?: string) => string
  supply: Pick<Supply, "find" | "free">
  disabled: string[]
  /** The stock units in one of a line's. */
  sizeOfLine: (id: string) => number
  /** By item: the first day on which ERPNext had any. Null if the API user may not read the ledger. */
  stockedSince: Map<string, string> | null
  taxes: TaxSetup
  calendar: Calendar
  /** The ids of the orders for whose currency and day there is no exchange rate. */
  unconvertible: string[]
}

const ledgerRow = z.object({ item_code: z.string(), posting_date: z.string() })

/** The ledger is long, so each request asks only for the items that none before it has shown. */
async function readStockedSince(client: ErpnextClient, codes: string[]): Promise<Map<string, string>> {
  const since = new Map<string, string>()
  for (let left = codes; left.length; left = left.filter((code) => !since.has(code))) {
    const filters: Filter[] = [
      ["item_code", "in", left],
      ["is_cancelled", "=", 0],
      ["qty_after_transaction", ">", 0],
    ]
    const rows = await client.list("Stock Ledger Entry", ledgerRow, {
      filters,
      order_by: "posting_date asc",
      limit: 500,
    })
    for (const { item_code, posting_date } of rows) if (!since.has(item_code)) since.set(item_code, posting_date)
    if (rows.length < 500) break
  }
  return since
}

async function findUnconvertible(
  client: ErpnextClient,
  orders: ShopOrder[],
  to_currency: string,
  dayOf: SiteFacts["dayOf"],
): Promise<string[]> {
  const foreign = orders.filter(({ currency_code }) => currency_code.toUpperCase() !== to_currency)
  const ids: string[] = []
  for (const same of Map.groupBy(foreign, (order) => order.currency_code + dayOf(order.created_at)).values()) {
    const [from_currency, transaction_date] = [same[0].currency_code.toUpperCase(), dayOf(same[0].created_at)]
    const args = { from_currency, to_currency, transaction_date, args: "for_selling" }
    if (!(await client.read("erpnext.setup.utils.get_exchange_rate", args, amount)))
      ids.push(...same.map(({ id }) => id))
  }
  return ids
}

export async function readSiteFacts(connector: Connector, orders: ShopOrder[]): Promise<SiteFacts> {
  const { container, client, settings } = connector
  const [company] = await client.list("Company", named.extend({ default_currency: z.string() }), {
    filters: [["name", "=", settings.company ?? ""]],
  })
  if (!company || !settings.tax_account) {
    throw new ErpnextError("No company or no tax account is chosen for orders.", {
      advice: "Choose them in the settings on this page.",
    })
  }
  const clock = await client.clock()
  const dayOf: SiteFacts["dayOf"] = (time) => siteDay(clock, time ? new Date(time) : undefined)
  const lines = orders.flatMap(({ items }) => items)
  const supply = await readSupplyFor(connector, lines.map(itemCodeOf))
  const disabled = await forKeys(
    supply.items.map(({ name }) => name),
    (names) =>
      client.list("Item", named, {
        filters: [
          ["name", "in", names],
          ["disabled", "=", 1],
        ],
      }),
  )
  const units = await unitsOfLines(
    container,
    lines.map(({ id }) => id),
  )
  const stocked = distinct(supply.items.flatMap(({ recipe }) => recipe.parts.map((part) => part.item_code)))
  return {
    ...{ settings, dayOf, supply, disabled: disabled.map(({ name }) => name) },
    sizeOfLine: (id) => sizeOf(units.get(id)),
    stockedSince: await readStockedSince(client, stocked).catch(ifDenied(null)),
    taxes: await readTaxSetup(client, company.name),
    calendar: await readCalendar(client, company.name, dayOf()),
    unconvertible: await findUnconvertible(client, orders, company.default_currency, dayOf),
  }
}
