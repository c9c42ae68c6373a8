import { z } from "@medusajs/framework/zod"
import { DateTime } from "luxon"
import { type AccountingPeriod, readPeriods } from "../accounting-periods"
import type { ErpnextClient, Filter } from "../client/client"
import { ifDenied } from "../client/error"
import { amount, check, text } from "../client/fields"
import type { Obstacle } from "./types"

export type Posting = { doctype: "Sales Invoice" | "Payment Entry" | "Delivery Note"; day: string }

/** On which days a company takes postings. What the API user may not read counts as open. */
export type Calendar = {
  years: { year_start_date: string; year_end_date: string }[] | null
  periods: AccountingPeriod[]
  /** The last day that is frozen or closed. */
  accountsUpTo: string
  stockUpTo: string
  allowsNegativeStock: boolean
}

const year = z.object({ year_start_date: z.string(), year_end_date: z.string() })
// Version 16 keeps the date on the Company.
const frozen = z.object({ acc_frozen_upto: text, accounts_frozen_till_date: text })
const stockSettings = z.object({ stock_frozen_upto: text, stock_frozen_upto_days: amount, allow_negative_stock: check })

const latest = (...days: (string | null | undefined)[]): string =>
  days
    .map((day) => day ?? "")
    .sort()
    .at(-1) ?? ""

export async function readCalendar(client: ErpnextClient, company: string, today: string): Promise<Calendar> {
  const own: Filter = ["company", "=", company]
  const years = await client.list("Fiscal Year", year, { filters: [["disabled", "=", 0]] }).catch(ifDenied(null))
  const periods = await readPeriods(client, [own]).catch(ifDenied([]))
  const closings = await client
    .list("Period Closing Voucher", z.object({ period_end_date: text }), {
      fields: ["*"],
      filters: [own, ["docstatus", "=", 1]],
    })
    .catch(ifDenied([]))
  const accounts = await client.get("Accounts Settings", "Accounts Settings", frozen).catch(ifDenied(null))
  const ofCompany = await client.get("Company", company, frozen).catch(ifDenied(null))
  const stock = await client.get("Stock Settings", "Stock Settings", stockSettings).catch(ifDenied(null))
  const days = stock?.stock_frozen_upto_days
  return {
    years,
    periods,
    accountsUpTo: latest(
      accounts?.acc_frozen_upto,
      ofCompany?.accounts_frozen_till_date,
      ...closings.map((each) => each.period_end_date),
    ),
    stockUpTo: latest(stock?.stock_frozen_upto, days ? DateTime.fromISO(today).minus({ days }).toISODate() : null),
    allowsNegativeStock: stock?.allow_negative_stock ?? false,
  }
}

export const OR_TODAY = "or have late documents dated today, in the ERPNext settings here."

export function closedFor(
  { years, periods, accountsUpTo, stockUpTo }: Calendar,
  { doctype, day }: Posting,
): Obstacle | null {
  if (years?.every((each) => day < each.year_start_date || day > each.year_end_date))
    return {
      message: `ERPNext has no Fiscal Year for these days of ${day.slice(0, 4)}.`,
      advice: `Add it there, ${OR_TODAY}`,
    }
  const closed = periods.find(
    (each) => each.start_date <= day && day <= each.end_date && each.doctypes.includes(doctype),
  )
  if (closed)
    return { message: `The Accounting Period ${closed.name} is closed.`, advice: `Open it in ERPNext, ${OR_TODAY}` }
  if (day <= accountsUpTo)
    return {
      message: `ERPNext's books are closed up to ${accountsUpTo}.`,
      advice: `Ask your accountant to open them, ${OR_TODAY}`,
    }
  if (doctype === "Delivery Note" && day <= stockUpTo)
    return {
      message: `ERPNext's stock is frozen up to ${stockUpTo}.`,
      advice: `Change that in its Stock Settings, ${OR_TODAY}`,
    }
  return null
}
