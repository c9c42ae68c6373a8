import { z } from "@medusajs/framework/zod"
import { choice, name } from "./fields"

export const catalogueSettings = {
  /** For items without a website warehouse. */
  warehouses: z.array(name).max(100).default([]),
  sales_channel_id: choice,
  stock_location_id: choice,
  shipping_profile_id: choice,
  discountable: z.boolean().default(false),
  write_back: z.boolean().default(true),
}
