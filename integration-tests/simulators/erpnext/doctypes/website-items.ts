import { refuse } from "../core/errors"
import { blank, type Doctype, type Plugin } from "../core/types"

const FETCHED = ["item_name", "item_group", "stock_uom", "brand", "description", "has_variants", "variant_of"]

const websiteItem: Doctype = {
  name: "Website Item",
  fields: {
    ...blank(...FETCHED, "item_code", "web_item_name", "route", "short_description", "web_long_description"),
    ...blank("website_image", "slideshow", "website_warehouse"),
    ...{ has_variants: 0, published: 1, on_backorder: 0, ranking: 0 },
  },
  links: {
    item_code: "Item",
    variant_of: "Item",
    item_group: "Item Group",
    brand: "Brand",
    website_warehouse: "Warehouse",
    slideshow: "Website Slideshow",
  },
  tables: { website_specifications: "Item Website Specification" },
  required: ["item_code"],
  autoname: (_, site) => site.nextName("WEB-ITM-", 4),
  validate(doc, site) {
    const item = site.get("Item", doc.item_code)
    if (site.find("Website Item", { item_code: item.name }).some(({ name }) => name !== doc.name)) {
      refuse(`Website Item already exists against Item <strong>${item.name}</strong>`)
    }
    for (const field of FETCHED) doc[field] = item[field]
    doc.web_item_name ||= item.item_name
    if (String(doc.website_image).startsWith("/private/")) doc.website_image = null
  },
  afterSave(doc, site, before) {
    if (before) return
    site.set("Item", doc.item_code, { published_in_website: 1 })
    if (doc.variant_of && !site.find("Website Item", { item_code: doc.variant_of }).length) {
      site.insert("Website Item", { item_code: doc.variant_of })
    }
  },
  onTrash(doc, site) {
    site.set("Item", doc.item_code, { published_in_website: 0 })
  },
}

export const websiteItems: Plugin = {
  doctypes: [
    websiteItem,
    { name: "Item Website Specification", isChild: true, fields: blank("label", "description") },
    {
      name: "Website Slideshow",
      nameField: "slideshow_name",
      fields: blank("slideshow_name"),
      tables: { slideshow_items: "Website Slideshow Item" },
    },
    { name: "Website Slideshow Item", isChild: true, fields: blank("image") },
  ],
}
