import { z } from "@medusajs/framework/zod"
import { forKeys, indexBy } from "../../helpers/lists"
import type { ErpnextClient, Filter } from "../client/client"
import { amount, check, named, text } from "../client/fields"

export type TaxRow = { account: string; rate: number }

/** How a company books tax on sales. */
export type TaxSetup = {
  /** The accounts that can take it, each with the rate that the account itself names. */
  accounts: TaxRow[]
  /** Sales Taxes and Charges Templates. A row's rate is 0 where the items' templates decide. */
  salesTemplates: { isDefault: boolean; isIncluded: boolean; rows: TaxRow[] }[]
  itemTemplates: { name: string; title: string; isEdited: boolean; disabled: boolean; rows: TaxRow[] }[]
}

const SALES = "Sales Taxes and Charges Template"
const ITEM = "Item Tax Template"
const accountRow = named.extend({ tax_rate: amount, root_type: text })
const salesTemplate = named.extend({ is_default: check })
const itemTemplate = named.extend({ title: z.string(), creation: z.string(), modified: z.string(), disabled: check })
const salesRow = z.object({
  parent: z.string(),
  account_head: z.string(),
  rate: amount,
  charge_type: text,
  included_in_print_rate: check,
})
const itemRow = z.object({ parent: z.string(), tax_type: z.string(), tax_rate: amount })

export async function readTaxSetup(client: ErpnextClient, company: string): Promise<TaxSetup> {
  const own: Filter = ["company", "=", company]
  const enabled: Filter = ["disabled", "=", 0]
  const taxAccounts: Filter[] = [own, enabled, ["is_group", "=", 0], ["account_type", "=", "Tax"]]
  const order_by = "name asc"
  const [accounts, sales, items] = await Promise.all([
    client.list("Account", accountRow, { filters: taxAccounts, order_by }),
    client.list(SALES, salesTemplate, { filters: [own, enabled], order_by }),
    client.list(ITEM, itemTemplate, { filters: [own], order_by }),
  ])
  const rowsOf = <Row extends z.ZodObject>(
    [child, parent]: [string, string],
    row: Row,
    templates: { name: string }[],
  ): Promise<z.output<Row>[]> => {
    const filters: Filter[] = [
      ["parenttype", "=", parent],
      ["parent", "in", templates.map(({ name }) => name)],
    ]
    return forKeys(templates, () => client.list(child, row, { parent, filters, order_by: "idx asc" }))
  }
  const [salesRows, itemRows] = await Promise.all([
    rowsOf(["Sales Taxes and Charges", SALES], salesRow, sales),
    rowsOf(["Item Tax Template Detail", ITEM], itemRow, items),
  ])
  const isTax = indexBy(accounts, (account) => account.name)
  return {
    // Tax on purchases is an asset. Some charts have the tax on sales there too.
    accounts: accounts
      .filter(({ name, root_type }) => root_type === "Liability" || salesRows.some((row) => row.account_head === name))
      .map(({ name, tax_rate }) => ({ account: name, rate: tax_rate })),
    salesTemplates: sales.map(({ name, is_default }) => ({
      isDefault: is_default,
      isIncluded: salesRows.some((row) => row.parent === name && row.included_in_print_rate),
      rows: salesRows
        .filter((row) => row.parent === name && row.charge_type !== "Actual" && isTax.has(row.account_head))
        .map(({ account_head, rate }) => ({ account: account_head, rate })),
    })),
    itemTemplates: items.map(({ name, title, disabled, creation, modified }) => ({
      ...{ name, title, disabled, isEdited: modified !== creation },
      rows: itemRows.filter((row) => row.parent === name).map((row) => ({ account: row.tax_type, rate: row.tax_rate })),
    })),
  }
}
