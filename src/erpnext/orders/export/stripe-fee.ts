import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../../client/error"
import { text } from "../../client/fields"
import { siteRounding } from "../../client/rounding"
import type { Connector } from "../../resolve"
import { formatMoney } from "../plan/money"
import { balancedEntry, planFee, type Settled } from "./plan-fee"

type Doc = Record<string, unknown>

const companyRow = z.object({ cost_center: text, exchange_gain_loss_account: text })

function need(account: string | null | undefined, message: string, advice: string): string {
  if (account) return account
  throw new ErpnextError(message, { advice })
}

/** The entry with Stripe's fee and its conversion as deductions. Null if the fee is as large as the payment. */
export async function withFee({ client, settings }: Connector, entry: Doc, settled: Settled, orderCurrency: string): Promise<Doc | null> {
  const amounts = balancedEntry.parse(entry)
  const currencies = [orderCurrency, amounts.paid_from_account_currency, amounts.paid_to_account_currency]
  const plan = planFee(amounts, settled, await siteRounding(client, currencies))
  if (!plan) return null
  const { fee, exchange, ...net } = plan
  const [company] = await client.list("Company", companyRow, {
    filters: [["name", "=", entry.company ?? settings.company]],
  })
  const cost_center = entry.cost_center || settings.cost_center || company?.cost_center
  const deductions = [...((entry.deductions ?? []) as Doc[])]
  if (fee) {
    const account = need(
      settings.fee_account,
      `Stripe's fee of ${formatMoney(settled.fee, settled.currency)} has no account.`,
      "Choose one under “Account for fees” in the ERPNext settings. This is then booked by itself.",
    )
    deductions.push({ account, cost_center, amount: fee, description: "Stripe's fee" })
  }
  if (exchange) {
    const account = need(
      company?.exchange_gain_loss_account,
      "Stripe converted this at another rate than ERPNext, and the difference has no account.",
      "Give the Company an Exchange Gain / Loss Account in ERPNext, then retry.",
    )
    deductions.push({ account, cost_center, amount: exchange, description: "Stripe's exchange rate" })
  }
  return { ...entry, ...net, deductions }
}
