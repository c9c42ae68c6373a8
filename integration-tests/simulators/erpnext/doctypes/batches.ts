import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf, type Values } from "../core/types"
import { moveStock } from "./stock"

type Held = { batch_no: string; warehouse: string; qty: number }

/** What the item's batches that can be delivered hold in each warehouse. */
function goodBatches(site: Site, item_code: unknown): Held[] {
  const isGood = ({ disabled, expiry_date }: Doc): boolean => !disabled && String(expiry_date ?? "9") >= site.today()
  const moves = site.find("Stock Ledger Entry", { item_code }).filter(({ batch_no }) => batch_no)
  return [...Map.groupBy(moves, (move) => `${move.batch_no}\n${move.warehouse}`).values()]
    .map((same) => ({
      batch_no: String(same[0].batch_no),
      warehouse: String(same[0].warehouse),
      qty: same.reduce((sum, move) => sum + Number(move.actual_qty), 0),
    }))
    .filter(({ batch_no, qty }) => qty > 0 && isGood(site.get("Batch", batch_no)))
}

/** The stock items that a row moves: its own, or its Product Bundle's. */
export function stockOf(site: Site, { item_code }: Values, units: number): { item_code: string; qty: number }[] {
  const [bundle] = site.find("Product Bundle", { new_item_code: item_code, disabled: 0 })
  return (bundle ? rowsOf(bundle, "items") : [{ item_code, qty: 1 }])
    .filter((part) => site.get("Item", part.item_code).is_stock_item)
    .map((part) => ({ item_code: String(part.item_code), qty: Number(part.qty) * units }))
}

/** Takes units out of a warehouse, from the oldest good batches. Below zero, it puts them back into the newest. */
export function issueStock(site: Site, item_code: string, warehouse: string, qty: number): void {
  const lack = (excType = "NegativeStockError"): never =>
    refuse(`More units of Item ${item_code} needed in Warehouse ${warehouse}.`, excType)
  if (qty > Number(site.find("Bin", { item_code, warehouse })[0]?.actual_qty ?? 0)) lack()
  if (!site.get("Item", item_code).has_batch_no) return moveStock(site, item_code, { actual: -qty, warehouse })
  if (qty < 0) {
    const last = site.find("Stock Ledger Entry", { item_code }).findLast((move) => Number(move.actual_qty) < 0)
    return moveStock(site, item_code, { actual: -qty, warehouse, batch_no: String(last?.batch_no) })
  }
  let left = qty
  for (const { batch_no, ...held } of goodBatches(site, item_code).filter((one) => one.warehouse === warehouse)) {
    if (left > 0) moveStock(site, item_code, { actual: -Math.min(left, held.qty), warehouse, batch_no })
    left -= held.qty
  }
  if (left > 0) lack("BatchNegativeStockError")
}

export const batches: Plugin = {
  doctypes: [
    {
      name: "Batch",
      nameField: "batch_id",
      fields: { ...blank("batch_id", "item", "expiry_date"), batch_qty: 0, disabled: 0 },
      links: { item: "Item" },
      validate: (doc, site) =>
        void (site.get("Item", doc.item).has_batch_no || refuse("The selected item cannot have Batch")),
    },
    {
      name: "Product Bundle",
      nameField: "new_item_code",
      fields: { new_item_code: null, disabled: 0 },
      tables: { items: "Product Bundle Item" },
      links: { new_item_code: "Item" },
      validate(doc, site) {
        if (site.get("Item", doc.new_item_code).is_stock_item)
          refuse(`Parent Item ${doc.name} must not be a Stock Item`)
      },
    },
    { name: "Product Bundle Item", isChild: true, fields: { item_code: null, qty: 0 }, links: { item_code: "Item" } },
  ],
  methods: { "erpnext.stock.doctype.batch.batch.get_batch_qty": ({ item_code }, site) => goodBatches(site, item_code) },
}
