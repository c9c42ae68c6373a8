import { z } from "@medusajs/framework/zod"
import { amount, check, text } from "../../client/fields"
import type { FreeStock, Part } from "../../stock/units"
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
})

export const itemPriceRow = z.object({
  name,
  item_code: z.string(),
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

export type WebsiteItem = z.output<typeof websiteItemRow>
export type Item = z.output<typeof itemRow>
export type ItemPrice = z.output<typeof itemPriceRow>
export type ItemGroup = z.output<typeof itemGroupRow>

/** An Item that can be sold: a plain one, or a template's variant. */
export type Member = {
  item: Item
  listing: WebsiteItem | null
  attributes: Record<string, string>
  prices: ItemPrice[]
  /** If it is a Product Bundle. */
  parts: Part[] | undefined
  taxes: ItemTax[]
}

/** Every document that goes into one product. */
export type Family = {
  listing: WebsiteItem
  item: Item
  specifications: { label: string | null; description: string | null }[]
  slides: string[]
  members: Member[]
  free: FreeStock
  /** Each attribute's values, in ERPNext's order. */
  valueOrder: Record<string, string[]>
}
