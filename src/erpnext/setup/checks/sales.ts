import { Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { distinct } from "../../../helpers/lists"
import type { SettingKey } from "../../../modules/erpnext/settings"
import { stripeOf } from "../../../payments/resolve"
import { amount, check } from "../../client/fields"
import { readRounding } from "../../client/rounding"
import { installedApps, isVersion16OrLater } from "../../client/versions"
import type { Entry } from "../../findings/store"
import { minorUnits } from "../../orders/plan/money"
import { customerGroups } from "../../parties/customer-group"
import { unknownName } from "../fill-settings"
import { unsoldCurrency } from "../unsold-currency"
import { type Check, documents, ofCompany, type Site } from "./check"
import { FIELD_CHECKS } from "./fields"

const FROM_THE_SITE = {
  customer_group: "Customer group",
  territory: "Territory",
  cost_center: "Cost centre",
  payment_account: "Payment account",
  payment_methods: "Payment methods",
  fee_account: "Account for fees",
}

/** Chosen names that have since been renamed, disabled or left behind with another company. */
async function goneChoices({ container, settings }: Site): Promise<Entry[]> {
  const entries: Entry[] = []
  for (const [key, title] of Object.entries(FROM_THE_SITE)) {
    const gone = await unknownName(container, key as SettingKey, settings)
    if (gone) entries.push({ title, detail: `“${gone}” can no longer be used. Choose another.` })
  }
  return entries
}

async function unchosen(site: Site): Promise<Entry[]> {
  const { container, client, settings } = site
  const needsFees = settings.stripe_details && !settings.fee_account && stripeOf(container)
  const needsGroup =
    !settings.customer_group &&
    (await isVersion16OrLater(client)) &&
    !(await customerGroups(container)).some((choice) => choice.obvious)
  const entries = [
    !settings.company && { title: "Company", detail: "No order is sent, and every company's stock is for sale." },
    settings.company && !settings.tax_account && { title: "Tax account", detail: "No order is sent." },
    needsGroup && { title: "Customer group", detail: "ERPNext refuses new customers, and their orders." },
    needsFees && { title: "Account for fees", detail: "Card payments wait to be booked." },
  ]
  return [...entries.flatMap((entry) => entry || []), ...(await goneChoices(site))]
}

async function currencies({ container, client }: Site): Promise<Entry[]> {
  const unsold = await unsoldCurrency(container)
  const regions = await container.resolve(Modules.REGION).listRegions({}, { select: ["currency_code"] })
  const fine = distinct(regions.map((region) => region.currency_code)).filter((code) => minorUnits(code) > 100)
  const SETTINGS = "System Settings"
  const decimals = fine.length ? (await readRounding(client)).decimals : 2
  const noRegion = "The price list is in this currency, and no region sells in it. Add one, or choose another list."
  const tooCoarse = "It has three decimals. Set Currency Precision to 3 in ERPNext's System Settings."
  return [
    ...(unsold ? [{ title: unsold.toUpperCase(), detail: noRegion }] : []),
    ...(decimals < 3 ? fine : []).map((code) => ({ title: code.toUpperCase(), detail: tooCoarse, doctype: SETTINGS })),
  ]
}

async function creditLimits({ client, settings }: Site): Promise<Entry[]> {
  const company = settings.company ?? ""
  const entries: Entry[] = []
  for (const parent of ["Customer", "Customer Group"]) {
    const rows = await client.list("Customer Credit Limit", z.object({ parent: z.string(), credit_limit: amount }), {
      parent,
      filters: [
        ["parenttype", "=", parent],
        ["company", "=", company],
        ["credit_limit", ">", 0],
        ["bypass_credit_limit_check", "=", 0],
      ],
    })
    for (const { parent: name, credit_limit } of rows)
      entries.push({
        title: name,
        detail: `${parent}, with a limit of ${credit_limit}`,
        doctype: parent,
        docname: name,
      })
  }
  const [own] = await client.list("Company", z.object({ credit_limit: amount }), { filters: [["name", "=", company]] })
  const detail = `Every customer, with a limit of ${own?.credit_limit}`
  return own?.credit_limit ? [...entries, { title: company, detail, doctype: "Company", docname: company }] : entries
}

async function sellingPriceCheck({ client }: Site): Promise<Entry[]> {
  const SETTINGS = "Selling Settings"
  const settings = await client.get(SETTINGS, SETTINGS, z.object({ validate_selling_price: check }))
  if (!settings?.validate_selling_price || "medusa_shop_orders" in (await installedApps(client))) return []
  return [{ title: "Validate Selling Price for Item Against Purchase Rate or Valuation Rate", doctype: SETTINGS }]
}

const workflows = (site: Site): Promise<Entry[]> =>
  documents(site, "Workflow", {
    filters: [
      ["is_active", "=", 1],
      ["document_type", "in", ["Sales Order", "Payment Entry"]],
    ],
  })

export const SALES_CHECKS: Check[] = [
  { kind: "unchosen", about: "Settings", find: unchosen },
  ...FIELD_CHECKS,
  { kind: "currency", about: "Currencies", find: currencies },
  { kind: "credit_limit", about: "Credit limits", find: creditLimits },
  { kind: "selling_price", about: "The minimum selling price", find: sellingPriceCheck },
  { kind: "workflow", about: "Workflows", find: workflows },
  {
    kind: "shipping_rule",
    about: "Shipping Rules",
    find: (site) =>
      documents(site, "Shipping Rule", {
        filters: [
          ["disabled", "=", 0],
          ["shipping_rule_type", "=", "Selling"],
        ],
        or_filters: ofCompany(site),
      }),
  },
  {
    kind: "loyalty_program",
    about: "Loyalty Programs",
    find: (site) => documents(site, "Loyalty Program", { or_filters: ofCompany(site) }),
  },
]
