import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Doctype, type Plugin, rowsOf } from "../core/types"
import { attach, isLocal } from "./files"
import { slug } from "./item-groups"

const FETCHED = ["item_name", "item_group", "stock_uom", "brand", "description", "has_variants", "variant_of"]

const RECOMMENDED = {
  item_code: "item_code",
  website_item_name: "web_item_name",
  route: "route",
  website_item_image: "website_image",
  website_item_thumbnail: "thumbnail",
}

/** A picture stays only if a public File has its address. Data Import skips this. */
function checkPicture(doc: Doc, site: Site, before?: Doc): void {
  if (!site.find("File", { file_url: doc.website_image, is_private: 0 }).length) doc.website_image = null
  if (before && doc.website_image !== before.website_image) doc.thumbnail = null
  const bytes = isLocal(doc.website_image) && site.files.get(String(doc.website_image))
  if (!bytes || doc.thumbnail) return
  doc.thumbnail = String(doc.website_image).replace(/(\.\w+)?$/, "_small$1")
  site.files.set(String(doc.thumbnail), Buffer.concat([bytes, Buffer.from("small")]))
}

const websiteItem: Doctype = {
  name: "Website Item",
  tracked: true,
  fields: {
    ...blank(...FETCHED, "item_code", "web_item_name", "route", "short_description", "web_long_description"),
    ...blank("website_image", "thumbnail", "website_content", "slideshow", "website_warehouse"),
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
  tables: {
    website_specifications: "Item Website Specification",
    website_item_groups: "Website Item Group",
    tabs: "Website Item Tabbed Section",
    offers: "Website Offer",
    recommended_items: "Recommended Items",
  },
  required: ["item_code"],
  autoname: (_, site) => site.nextName("WEB-ITM-", 4),
  validate(doc, site, before) {
    const item = site.get("Item", doc.item_code)
    if (site.find("Website Item", { item_code: item.name }).some(({ name }) => name !== doc.name)) {
      refuse(`Website Item already exists against Item <strong>${item.name}</strong>`)
    }
    for (const field of FETCHED) doc[field] = item[field]
    doc.web_item_name ||= item.item_name
    if (doc.published) doc.route ||= `${slug(item.item_group)}/${slug(item.item_name)}`
    if (!site.isImporting) checkPicture(doc, site, before)
    for (const row of rowsOf(doc, "recommended_items"))
      for (const [own, theirs] of Object.entries(RECOMMENDED))
        row[own] = site.get("Website Item", row.website_item)[theirs]
    if (!item.published_in_website) site.set("Item", item.name, { published_in_website: 1 })
  },
  afterSave(doc, site) {
    attach(site, doc, "website_image")
    if (doc.published && doc.variant_of && !site.get("Item", doc.variant_of).published_in_website) {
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
    { name: "Recommended Items", isChild: true, fields: blank("website_item", ...Object.keys(RECOMMENDED)) },
    { name: "Website Slideshow Item", isChild: true, fields: blank("image") },
  ],
}
