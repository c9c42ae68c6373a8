import type { Site } from "./core/site"
import type { Doc, Values } from "./core/types"
import { upload } from "./doctypes/files"
import { moveStock } from "./doctypes/stock"

export type Listing = { price?: number; stock?: number; item?: Values; website?: Values }

/** An Item with its price, its stock and its Website Item, which is returned. */
export function listItem(site: Site, item_code: string, { price, stock, item, website }: Listing = {}): Doc {
  return site.transaction(() => {
    site.insert("Item", { item_code, item_group: "Products", ...item })
    if (price !== undefined) {
      const valid_from = site.today(-30)
      site.insert("Item Price", { item_code, price_list: "Standard Selling", price_list_rate: price, valid_from })
    }
    if (stock) moveStock(site, item_code, { actual: stock })
    const picture = site.files.get(String(website?.website_image))
    if (picture && !String(website?.website_image).startsWith("/private/"))
      upload(site, String(website?.website_image), picture)
    // ERPNext keeps a picture that is not on the site only if it came by Data Import.
    site.isImporting = !picture
    try {
      return site.insert("Website Item", { item_code, ...website })
    } finally {
      site.isImporting = false
    }
  })
}

/** A template and a listed variant for each entry, as in `{ "CUP-S": { values: { Size: "Small" }, price: 5 } }`. */
export function listTemplate(
  site: Site,
  item_code: string,
  variants: Record<string, Listing & { values: Record<string, string> }>,
  { item, website }: Listing = {},
): Doc {
  const attributes = Object.keys(Object.values(variants)[0].values).map((attribute) => ({ attribute }))
  for (const { attribute } of attributes) {
    if (site.table("Item Attribute").get(attribute)) continue
    const values = new Set(Object.values(variants).map((variant) => variant.values[attribute]))
    const item_attribute_values = [...values].map((attribute_value) => ({ attribute_value, abbr: attribute_value }))
    site.insert("Item Attribute", { attribute_name: attribute, item_attribute_values })
  }
  const template = listItem(site, item_code, { item: { ...item, has_variants: 1, attributes }, website })
  for (const [code, variant] of Object.entries(variants)) {
    listVariant(site, item_code, code, { ...variant, item: { item_group: template.item_group, ...variant.item } })
  }
  return template
}

export function listVariant(
  site: Site,
  variant_of: string,
  code: string,
  { values, ...listing }: Listing & { values: Record<string, string> },
): Doc {
  const attributes = Object.entries(values).map(([attribute, attribute_value]) => ({ attribute, attribute_value }))
  return listItem(site, code, { ...listing, item: { ...listing.item, variant_of, attributes } })
}
