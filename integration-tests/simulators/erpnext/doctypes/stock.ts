import type { Site } from "../core/site"
import { blank, type Plugin } from "../core/types"

export const COMPANY = "Example Trading"
export const STORES = "Stores - ET"

/** Adds to a bin's quantities. As in ERPNext, only a change of `actual` fires a webhook, that of its ledger entry. */
export function moveStock(
  site: Site,
  item_code: string,
  { actual = 0, reserved = 0, warehouse = STORES, batch_no = "" },
): void {
  site.transaction(() => {
    const bin = site.find("Bin", { item_code, warehouse })[0] ?? site.insert("Bin", { item_code, warehouse })
    const quantities = {
      actual_qty: Number(bin.actual_qty) + actual,
      reserved_qty: Number(bin.reserved_qty) + reserved,
    }
    site.set("Bin", bin.name, quantities)
    const posted = { posting_date: site.today(), actual_qty: actual, qty_after_transaction: quantities.actual_qty }
    if (actual) site.insert("Stock Ledger Entry", { item_code, warehouse, batch_no, ...posted })
    if (batch_no) site.set("Batch", batch_no, { batch_qty: Number(site.get("Batch", batch_no).batch_qty) + actual })
  })
}

export function addWarehouses(site: Site, company: string): void {
  const { name: parent_warehouse } = site.insert("Warehouse", {
    warehouse_name: "All Warehouses",
    is_group: 1,
    company,
  })
  for (const warehouse_name of ["Stores", "Work In Progress", "Finished Goods"])
    site.insert("Warehouse", { warehouse_name, parent_warehouse, company })
}

const PLACE = { item_code: "Item", warehouse: "Warehouse" }

export const stock: Plugin = {
  doctypes: [
    {
      name: "Warehouse",
      parentField: "parent_warehouse",
      fields: {
        ...blank("warehouse_name", "parent_warehouse", "warehouse_type"),
        company: COMPANY,
        is_group: 0,
        disabled: 0,
        is_rejected_warehouse: 0,
      },
      links: { parent_warehouse: "Warehouse" },
      autoname: (doc, site) => `${doc.warehouse_name} - ${site.table("Company").get(doc.company)?.abbr ?? "ET"}`,
    },
    {
      name: "Bin",
      fields: {
        ...blank("item_code", "warehouse"),
        actual_qty: 0,
        reserved_qty: 0,
        reserved_stock: 0,
        reserved_qty_for_production: 0,
        reserved_qty_for_sub_contract: 0,
      },
      links: PLACE,
    },
    {
      name: "Stock Ledger Entry",
      fields: {
        ...blank("item_code", "warehouse", "batch_no", "posting_date"),
        actual_qty: 0,
        qty_after_transaction: 0,
        is_cancelled: 0,
      },
      links: PLACE,
    },
  ],
}
