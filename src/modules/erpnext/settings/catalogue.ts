import { z } from "@medusajs/framework/zod"
import { choice, name } from "./fields"

const CONFIDENTIAL = /cost|valuation|purchas|buying|margin|markup|profit|supplier|max_discount|passw|secret|token|api_key/
const OWN_KEYS = ["name", "item_code", "short_description", "ranking", "ranking_order", "brand_name", "specifications", "template"]

/** Metadata is public, and the shop reads some of its keys itself. */
export const mayBeMetadata = (field: string): boolean =>
  /^[a-z][a-z0-9_]{0,63}$/.test(field) && !CONFIDENTIAL.test(field) && !OWN_KEYS.includes(field) && !field.startsWith("medusa_")

const itemField = z.string().refine(mayBeMetadata, {
  error: ({ input }) => `"${String(input)}" cannot become metadata, which anybody can read. Choose another field.`,
})

// A migration turns `sales_units`, `item_details` and `unshipped_services` off for earlier shops.
export const catalogueSettings = {
  /** Until set-up has chosen: Website Items, if the site has them. */
  product_source: z.enum(["website_items", "items"]).nullable().default(null),
  /** The plain Items in these groups and below them are sold, besides those with "Sell online". */
  item_groups: z.array(name).max(500).default([]),
  sales_units: z.boolean().default(true),
  /** Weight, barcodes, customs number and further item groups. */
  item_details: z.boolean().default(true),
  unshipped_services: z.boolean().default(true),
  /** The fields of Item that become product metadata. */
  item_fields: z.array(itemField).max(50).default([]),
  /** The stock units of each item that are not offered. */
  safety_stock: z.number().min(0).max(1e9).default(0),
  /** Whether an Item's own Safety Stock counts where it is more. */
  item_safety_stock: z.boolean().default(false),
  /** For items without a website warehouse. */
  warehouses: z.array(name).max(100).default([]),
  sales_channel_id: choice,
  stock_location_id: choice,
  shipping_profile_id: choice,
  discountable: z.boolean().default(false),
  write_back: z.boolean().default(true),
}
