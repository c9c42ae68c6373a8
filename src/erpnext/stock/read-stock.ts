import { z } from "@medusajs/framework/zod"
import pLimit from "p-limit"
import { distinct, forKeys } from "../../helpers/lists"
import type { ErpnextClient } from "../client/client"
import { ifDenied } from "../client/error"
import { amount } from "../client/fields"
import type { FreeStock } from "./units"

const binRow = z.object({
  item_code: z.string(),
  warehouse: z.string(),
  actual_qty: amount,
  reserved_qty: amount,
  reserved_stock: amount,
})
export type Bin = z.output<typeof binRow>

const GET_BATCH_QTY = "erpnext.stock.doctype.batch.batch.get_batch_qty"
const goodBatches = z.array(z.object({ warehouse: z.string(), qty: amount })).default([])

export function readBins(client: ErpnextClient, codes: string[]): Promise<Bin[]> {
  return forKeys(codes, () => client.list("Bin", binRow, { filters: [["item_code", "in", codes]] }))
}

/** Those of the items that have stock in an expired or disabled batch. Without the right to ask, all of them. */
async function withBadBatches(client: ErpnextClient, codes: string[], today: string): Promise<string[]> {
  const batches = await forKeys(codes, () =>
    client.list("Batch", z.object({ item: z.string() }), {
      filters: [
        ["item", "in", codes],
        ["batch_qty", ">", 0],
      ],
      // A plain `<` would also match the batches that never expire.
      or_filters: [
        ["disabled", "=", 1],
        ["expiry_date", "between", ["1900-01-01", dayBefore(today)]],
      ],
    }),
  ).catch(ifDenied(codes.map((item) => ({ item }))))
  return distinct(batches.map(({ item }) => item))
}

export const dayBefore = (day: string): string => new Date(Date.parse(day) - 86_400_000).toISOString().slice(0, 10)

/** A Bin counts batches that cannot be delivered, so ERPNext is asked for the good ones of the `batched` items. */
export async function toFreeStock(
  client: ErpnextClient,
  bins: Bin[],
  batched: string[],
  today: string,
): Promise<FreeStock> {
  const stocked = new Set(batched.length ? bins.filter((bin) => bin.actual_qty > 0).map((bin) => bin.item_code) : [])
  const doubtful = await withBadBatches(
    client,
    batched.filter((code) => stocked.has(code)),
    today,
  )
  const limit = pLimit(4)
  const read = async (item_code: string): Promise<[string, z.output<typeof goodBatches>]> => [
    item_code,
    await client.read(GET_BATCH_QTY, { item_code }, goodBatches),
  ]
  const goodOf = new Map(await Promise.all(doubtful.map((code) => limit(read, code))))

  const free: FreeStock = new Map()
  for (const { item_code, warehouse, actual_qty, reserved_qty, reserved_stock } of bins) {
    // Batches that are set aside for an order are left out of the good ones, and are part of `reserved_qty` too.
    const good = goodOf.get(item_code)?.reduce((sum, one) => sum + (one.warehouse === warehouse ? one.qty : 0), 0)
    const usable = Math.min(actual_qty, (good ?? Infinity) + reserved_stock)
    free.set(item_code, (free.get(item_code) ?? new Map<string, number>()).set(warehouse, usable - reserved_qty))
  }
  return free
}
