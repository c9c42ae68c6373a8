import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Doctype, type Plugin, rowsOf } from "../core/types"
import { itemGroup, ROOT } from "./item-groups"

const PASSED_TO_WEBSITE = ["item_name", "item_group", "stock_uom", "brand", "description"]

function passToWebsite(item: Doc, site: Site, before: Doc): void {
  const changed = PASSED_TO_WEBSITE.filter((field) => item[field] !== before[field])
  const changes = Object.fromEntries(changed.map((field) => [field, item[field]]))
  if (item.disabled !== before.disabled) changes.published = Number(!item.disabled)
  const [listing] = site.doctypes.has("Website Item") ? site.find("Website Item", { item_code: item.name }) : []
  if (listing && Object.keys(changes).length) site.update("Website Item", listing.name, changes)
}

const item: Doctype = {
  name: "Item",
  nameField: "item_code",
  fields: {
    ...blank(
      "item_code",
      "item_name",
      "item_group",
      "description",
      "brand",
      "image",
      "variant_of",
      "country_of_origin",
      "sales_uom",
    ),
    ...{ stock_uom: "Nos", disabled: 0, is_stock_item: 1, is_sales_item: 1, has_variants: 0, published_in_website: 0 },
    ...{ has_batch_no: 0, weight_per_unit: 0, valuation_rate: 0, last_purchase_rate: 0, end_of_life: "2099-12-31" },
  },
  links: { item_group: "Item Group", brand: "Brand", variant_of: "Item", country_of_origin: "Country" },
  tables: { attributes: "Item Variant Attribute", taxes: "Item Tax" },
  required: ["item_group"],
  validate(doc) {
    doc.item_name ||= doc.name
    doc.description ||= String(doc.item_name).replaceAll("&", "&amp;")
    if ((doc.has_variants || doc.variant_of) && !rowsOf(doc, "attributes").length)
      refuse("Attribute table is mandatory")
  },
  afterSave(doc, site, before) {
    if (!before) return
    passToWebsite(doc, site, before)
    const copied = { item_name: doc.item_name, item_description: doc.description, brand: doc.brand }
    for (const { name } of site.find("Item Price", { item_code: doc.name }))
      site.set("Item Price", name, copied, { bump: false })
  },
  // Its prices and bins go with it, without a webhook or a Deleted Document.
  onTrash(doc, site) {
    for (const doctype of ["Item Price", "Bin"]) {
      for (const { name } of site.find(doctype, { item_code: doc.name })) site.put(doctype, name, undefined)
    }
  },
}

export const items: Plugin = {
  doctypes: [
    item,
    { name: "Brand", nameField: "brand", fields: blank("brand", "description") },
    itemGroup,
    {
      name: "Item Tax",
      isChild: true,
      fields: { ...blank("item_tax_template", "tax_category", "valid_from"), minimum_net_rate: 0, maximum_net_rate: 0 },
    },
    {
      name: "Item Attribute",
      nameField: "attribute_name",
      fields: { attribute_name: null, numeric_values: 0, disabled: 0 },
      tables: { item_attribute_values: "Item Attribute Value" },
    },
    { name: "Item Attribute Value", isChild: true, fields: blank("attribute_value", "abbr") },
    {
      name: "Item Variant Attribute",
      isChild: true,
      fields: blank("attribute", "attribute_value"),
      links: { attribute: "Item Attribute" },
    },
  ],
  install(site) {
    site.insert("Item Group", { item_group_name: ROOT, is_group: 1 })
    for (const item_group_name of ["Products", "Raw Material", "Services"])
      site.insert("Item Group", { item_group_name })
  },
}
