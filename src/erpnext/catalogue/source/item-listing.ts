import { z } from "@medusajs/framework/zod"
import { check, named, text } from "../../client/fields"
import { htmlToText } from "../../client/html"
import type { Listing } from "../read/documents"
import { listingOfItem } from "./names"

export const listedItemRow = named.extend({
  creation: z.string(),
  modified: z.string(),
  item_name: text,
  description: text,
  brand: text,
  item_group: text,
  stock_uom: text,
  variant_of: text,
  disabled: check,
  is_sales_item: check,
})
export type ListedItem = z.output<typeof listedItemRow>

/** A longer description is more than a name with markup around it. */
const LONGEST_NAME = 400

/** ERPNext fills an empty description with the item's name. */
function descriptionOf({ description, item_name, name }: ListedItem): string | null {
  if (!description || description.length > LONGEST_NAME) return description
  return [item_name, name].includes(description) || [item_name, name].includes(htmlToText(description))
    ? null
    : description
}

/** What a Website Item would say that had just been made from the Item. */
export function toListing(item: ListedItem, published: boolean): Listing {
  const { name, modified, brand, item_group, stock_uom, variant_of } = item
  return {
    ...{ name: listingOfItem(name), item_code: name, modified, brand, item_group, stock_uom, variant_of, published },
    ...{ web_item_name: item.item_name, web_long_description: descriptionOf(item), short_description: null },
    ...{ ranking: 0, on_backorder: false, website_image: null, website_warehouse: null, slideshow: null },
    ...{ medusa_id: null, medusa_variant_id: null, custom_skip_update_hook: false },
  }
}
