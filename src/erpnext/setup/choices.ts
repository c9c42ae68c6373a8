import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import type { ErpnextSettings, SettingKey } from "../../modules/erpnext/settings"
import type { Choice } from "../admin-api"
import { DESTINATION_CHOICES } from "../catalogue/destination"
import type { Filter } from "../client/client"
import { named, text } from "../client/fields"
import { customerGroups } from "../parties/customer-group"
import { clientOf } from "../resolve"

type ChoiceSource = (container: MedusaContainer, settings: ErpnextSettings) => Promise<Choice[]>

/** The names of a doctype's documents. */
function fromErpnext(
  doctype: string,
  filters: Filter[] | ((settings: ErpnextSettings) => Filter[]) = [],
): ChoiceSource {
  return async (container, settings) => {
    const client = await clientOf(container)
    const rows = await client.list(doctype, named, {
      filters: typeof filters === "function" ? filters(settings) : filters,
      order_by: "name asc",
    })
    return rows.map(({ name }) => ({ value: name, label: name }))
  }
}

/** ERPNext makes one "Stores" warehouse for each company, and that is where its stock goes by default. */
const warehouses: ChoiceSource = async (container, settings) => {
  const choices = await fromErpnext("Warehouse", [["disabled", "=", 0]])(container, settings)
  const own =
    settings.company && (await fromErpnext("Warehouse", [["company", "=", settings.company]])(container, settings))
  const isOwn = (name: string): boolean => !own || own.some(({ value }) => value === name)
  return choices.map((choice) => ({ ...choice, obvious: choice.value.startsWith("Stores - ") && isOwn(choice.value) }))
}

const accounts = (types: string[]): ChoiceSource =>
  fromErpnext("Account", ({ company }) => [
    ["company", "=", company ?? ""],
    ["account_type", "in", types],
    ["is_group", "=", 0],
    ["disabled", "=", 0],
  ])

/** The obvious one is the account of the company's default sales tax template. */
const taxAccounts: ChoiceSource = async (container, settings) => {
  const client = await clientOf(container)
  const parent = "Sales Taxes and Charges Template"
  const [template] = await client.list(parent, named, {
    filters: [
      ["company", "=", settings.company ?? ""],
      ["is_default", "=", 1],
    ],
  })
  const [usual] = template
    ? await client.list("Sales Taxes and Charges", z.object({ account_head: text }), {
        parent,
        filters: [["parent", "=", template.name]],
        order_by: "idx asc",
      })
    : []
  const choices = await accounts(["Tax"])(container, settings)
  return choices.map((choice) => ({ ...choice, obvious: choice.value === usual?.account_head }))
}

/**
 * The values that a setting may take. The admin offers them, saving checks against them, and set-up fills an empty
 * setting that has one choice, or one marked `obvious`. Set-up goes in this order, so a source can use earlier settings.
 */
export const SETTING_CHOICES: Partial<Record<SettingKey, ChoiceSource>> = {
  company: fromErpnext("Company"),
  price_list: fromErpnext("Price List", [
    ["selling", "=", 1],
    ["enabled", "=", 1],
  ]),
  warehouses,
  ...DESTINATION_CHOICES,
  tax_account: taxAccounts,
  tax_accounts: accounts(["Tax"]),
  customer_group: customerGroups,
  payment_account: accounts(["Bank", "Cash"]),
}
