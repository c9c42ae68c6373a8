import { distinct } from "../../helpers/lists"
import type { AdminTaxRate } from "../admin-api"
import { type Connector, erpnextOf } from "../resolve"
import { accountFor } from "./accounts"
import { readTaxSetup } from "./read-tax-setup"
import { readTaxRegions } from "./shop-taxes"

const ASKED = "asked_tax_rates"

/** An order can have a rate that no tax region has, such as the sum of two. The merchant must be able to choose for it. */
export async function askForRate({ container }: Connector, rate: number): Promise<void> {
  const erpnext = erpnextOf(container)
  await erpnext.setValue(ASKED, distinct([...((await erpnext.getValue<number[]>(ASKED)) ?? []), rate]))
}

/** Every rate that the shop can charge, with the account that ERPNext uses for it, leaving the merchant's choice aside. */
export async function readShopRates({ container, client, settings }: Connector): Promise<AdminTaxRate[]> {
  const regions = await readTaxRegions(container)
  const rates = distinct([
    ...regions.flatMap((region) => region.rates.map(({ rate }) => rate)),
    ...((await erpnextOf(container).getValue<number[]>(ASKED)) ?? []),
    ...Object.keys(settings.tax_accounts).map(Number),
  ]).sort((a, b) => b - a)
  if (!settings.company || !rates.length) return []
  const setup = await readTaxSetup(client, settings.company)
  return rates.map((rate) => ({ rate, account: accountFor(rate, setup, { ...settings, tax_accounts: {} }) }))
}
