import { z } from "@medusajs/framework/zod"
import { amount, check, text } from "../../client/fields"
import type { BundlePart } from "../../stock/bundles"
import type { SalesUnit } from "../../stock/sales-units"
import type { FreeStock } from "../../stock/units"
import type { ItemTax } from "../../tax/item-rates"

const name = z.string()

export const websiteItemRow = z.object({
  name,
  modified: z.string(),
  item_code: z.string(),
  web_item_name: text,
  web_long_description: text,
  short_description: text,
  ranking: amount,
  published: check,
  on_backorder: check,
  brand: text,
  item_group: text,
  stock_uom: text,
  variant_of: text,
  website_image: text,
  website_warehouse: text,
  slideshow: text,
  medusa_id: text,
  medusa_variant_id: text,
  custom_skip_update_hook: check,
})

export const itemRow = z.object({
  name,
  creation: z.string(),
  item_name: text,
  item_group: text,
  brand: text,
  stock_uom: text,
  country_of_origin: text,
  image: text,
  variant_of: text,
  has_variants: check,
  disabled: check,
  is_stock_item: check,
  is_sales_item: check,
  sales_uom: text,
  has_batch_no: check,
  end_of_life: text,
  delivered_by_supplier: check,
  safety_stock: amount,
  weight_per_unit: amount,
  weight_uom: text,
  customs_tariff_number: text,
})

export const itemPriceRow = z.object({
  name,
  item_code: z.string(),
  price_list: text,
  price_list_rate: amount,
  currency: text,
  uom: text,
  packing_unit: amount,
  customer: text,
  supplier: text,
  batch_no: text,
  valid_from: text,
  valid_upto: text,
  medusa_id: text,
  medusa_price_id: text,
})

export const itemGroupRow = z.object({
  name,
  creation: z.string(),
  parent_item_group: text,
  lft: amount,
  is_group: check,
  medusa_id: text,
})
export const specificationRow = z.object({ parent: z.string(), label: text, description: text })
export const attributeRow = z.object({ parent: z.string(), attribute: z.string(), attribute_value: text })
export const barcodeRow = z.object({ parent: z.string(), barcode: text, barcode_type: text, uom: text })

/** A Website Item, or a plain Item in its shape. */
export type Listing = z.output<typeof websiteItemRow>
export type Barcode = z.output<typeof barcodeRow>
export type Item = z.output<typeof itemRow>
export type ItemPrice = z.output<typeof itemPriceRow>
export type ItemGroup = z.output<typeof itemGroupRow>

/** An Item that can be sold: a plain one, or a template's variant. */
export type Member = {
  item: Item
  listing: Listing | null
  attributes: Record<string, string>
  prices: ItemPrice[]
  /** If it is a Product Bundle. */
  parts: BundlePart[] | undefined
  /** Null for the stock unit. */
  unit: SalesUnit | null
  barcodes: Barcode[]
  taxes: ItemTax[]
}

/** Every document that goes into one product. */
export type Family = {
  listing: Listing
  item: Item
  specifications: { label: string | null; description: string | null }[]
  slides: string[]
  furtherGroups: string[]
  /** The values of the Item's fields that become metadata. */
  fields: Record<string, unknown>
  members: Member[]
  free: FreeStock
  /** Each attribute's values, in ERPNext's order. */
  valueOrder: Record<string, string[]>
}
