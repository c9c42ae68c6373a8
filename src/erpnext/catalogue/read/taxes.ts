import type { MedusaContainer } from "@medusajs/framework/types"
import { indexBy } from "../../../helpers/lists"
import type { ErpnextClient } from "../../client/client"
import { OWN_TEMPLATE } from "../../tax/accounts"
import { type ItemTax, itemTaxRow } from "../../tax/item-rates"
import { readTaxSetup, type TaxSetup } from "../../tax/read-tax-setup"
import { defaultRateOf, findHomeRegion, readTaxRegions } from "../../tax/shop-taxes"
import { readGroupTree, withoutLoops } from "./group-tree"

export type TaxRules = {
  setup: TaxSetup
  /** By Item Group: its Taxes table, and then those of its parents. */
  groups: Record<string, ItemTax[][]>
  /** Null if the shop has no tax region for the company's country. */
  home: { id: string; rate: number } | null
  /** Whether the items' rates are put into that region. */
  follows: boolean
}

function readTables(client: ErpnextClient, parent: string, limit?: number): Promise<ItemTax[]> {
  return client.list("Item Tax", itemTaxRow, {
    parent,
    filters: [["parenttype", "=", parent]],
    order_by: "idx asc",
    limit,
  })
}

async function readGroupTables(client: ErpnextClient, rows: ItemTax[]): Promise<TaxRules["groups"]> {
  const tree = rows.length ? withoutLoops(await readGroupTree(client)) : []
  const groupOf = indexBy(tree, (group): string | null => group.name)
  const tableOf = Map.groupBy(rows, (row) => row.parent)
  const upwards = (name: string | null): ItemTax[][] => {
    const group = groupOf.get(name)
    return group ? [tableOf.get(group.name) ?? [], ...upwards(group.parent_item_group)] : []
  }
  return Object.fromEntries(tree.map(({ name }) => [name, upwards(name)]).sort())
}

/** Null when no item or group has an Item Tax Template. */
export async function readTaxRules(
  container: MedusaContainer,
  client: ErpnextClient,
  company: string,
  follows: boolean,
): Promise<TaxRules | null> {
  const [ofGroups, ofItems] = await Promise.all([readTables(client, "Item Group"), readTables(client, "Item", 1)])
  if (!ofGroups.length && !ofItems.length) return null
  const [setup, groups, home] = await Promise.all([
    readTaxSetup(client, company),
    readGroupTables(client, ofGroups),
    readTaxRegions(container).then((regions) => findHomeRegion(client, company, regions)),
  ])
  return {
    setup: { ...setup, itemTemplates: setup.itemTemplates.filter(({ title }) => !OWN_TEMPLATE.test(title)) },
    groups,
    home: home ? { id: home.id, rate: defaultRateOf(home) } : null,
    follows,
  }
}
