import { model } from "@medusajs/framework/utils"

/** One ERPNext Item and what it became. A template has a row without a variant, and each of its variants one with. */
export const ErpnextItemLink = model
  .define("erpnext_item_link", {
    id: model.id({ prefix: "erpitem" }).primaryKey(),
    /** What stands for the whole product: a Website Item's name, or "Item:" and a plain Item's code. */
    listing: model.text(),
    /** Whether this is that listing's own row. */
    is_main: model.boolean(),
    item_code: model.text(),
    /** The Item's `creation`, which tells a renamed Item from a new one. */
    item_created: model.text(),
    website_item: model.text().nullable(),
    product_id: model.text(),
    variant_id: model.text().nullable(),
    price_set_id: model.text().nullable(),
    inventory_item_id: model.text().nullable(),
    /** The Item Prices in use. The next two lists run parallel to it. */
    price_rows: model.array(),
    price_ids: model.array(),
    /** The price list of a dated price, and the price set of a base price. */
    price_owner_ids: model.array(),
    /** A digest of what was synced. Null asks for a comparison field by field. */
    fingerprint: model.text().nullable(),
    /** What the sync itself last set, as opposed to the merchant. */
    applied: model.json().nullable(),
    /** The `modified` up to which custom_skip_update_hook keeps the Website Item's content back. */
    skipped_save: model.text().nullable(),
    synced_at: model.dateTime(),
  })
  .indexes([
    { on: ["listing"] },
    { on: ["item_code"] },
    { on: ["website_item"] },
    { on: ["product_id"] },
    { on: ["variant_id"] },
    { on: ["price_rows"], type: "GIN" },
  ])
