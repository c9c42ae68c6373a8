import { z } from "@medusajs/framework/zod"
import { distinct, forKeys } from "../../helpers/lists"
import type { ErpnextClient, Filter } from "../client/client"
import { amount, named } from "../client/fields"

export type BundlePart = { item_code: string; qty: number; safety_stock: number }

const bundleRow = named.extend({ new_item_code: z.string() })
const stockItemRow = named.extend({ safety_stock: amount })
const partRow = z.object({ parent: z.string(), item_code: z.string(), qty: amount })

const listBundles = (client: ErpnextClient, ...filters: Filter[]): Promise<z.output<typeof bundleRow>[]> =>
  client.list("Product Bundle", bundleRow, { filters: [...filters, ["disabled", "=", 0]] })

const listParts = (client: ErpnextClient, filter: Filter): Promise<z.output<typeof partRow>[]> =>
  client.list("Product Bundle Item", partRow, { parent: "Product Bundle", filters: [filter], order_by: "idx asc" })

/** For those of the items that are a Product Bundle: the parts that are kept in stock, each once. */
export async function readParts(client: ErpnextClient, codes: string[]): Promise<Map<string, BundlePart[]>> {
  const bundles = await forKeys(codes, () => listBundles(client, ["new_item_code", "in", codes]))
  const rows = await forKeys(bundles, () => listParts(client, ["parent", "in", bundles.map(({ name }) => name)]))
  const stockItems = await forKeys(distinct(rows.map((row) => row.item_code)), (names) =>
    client.list("Item", stockItemRow, {
      filters: [
        ["name", "in", names],
        ["is_stock_item", "=", 1],
      ],
    }),
  )
  const safetyStockOf = new Map(stockItems.map(({ name, safety_stock }) => [name, safety_stock]))
  const rowsOf = Map.groupBy(
    rows.filter(({ item_code, qty }) => qty > 0 && safetyStockOf.has(item_code)),
    (row) => row.parent,
  )
  return new Map(
    bundles.map(({ name, new_item_code }) => [
      new_item_code,
      [...Map.groupBy(rowsOf.get(name) ?? [], (row) => row.item_code)].map(([item_code, same]) => ({
        item_code,
        qty: same.reduce((sum, { qty }) => sum + qty, 0),
        safety_stock: safetyStockOf.get(item_code)!,
      })),
    ]),
  )
}

/** The codes of the bundles that have any of these items as a part. */
export async function bundlesWith(client: ErpnextClient, codes: string[]): Promise<string[]> {
  const rows = await forKeys(codes, () => listParts(client, ["item_code", "in", codes]))
  const bundles = await forKeys(distinct(rows.map((row) => row.parent)), (names) =>
    listBundles(client, ["name", "in", names]),
  )
  return bundles.map((bundle) => bundle.new_item_code)
}
