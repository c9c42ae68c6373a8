import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, type Plugin, rowsOf } from "../core/types"

const GRAMS_IN: Record<string, number> = { Kg: 1000, Gram: 1 }

/** The fields here that Item Variant Settings has ERPNext copy. A custom field is not among them. */
const COPIED = [
  ...["item_group", "brand", "stock_uom", "sales_uom", "uoms", "disabled", "is_stock_item", "is_sales_item"],
  ...["weight_per_unit", "weight_uom", "customs_tariff_number", "safety_stock", "country_of_origin"],
]

function checkBarcodes(doc: Doc, site: Site): void {
  for (const { barcode } of rowsOf(doc, "barcodes")) {
    const has = (item: Doc): boolean => item.name !== doc.name && rowsOf(item, "barcodes").some((row) => row.barcode === barcode)
    const other = site.find("Item").find(has)
    if (other) refuse(`Barcode ${barcode} already used in Item ${other.name}`)
  }
}

function saveVariants(template: Doc, site: Site): void {
  const copy = (field: string): unknown =>
    field === "uoms" ? rowsOf(template, field).map(({ uom, conversion_factor }) => ({ uom, conversion_factor })) : template[field]
  for (const { name } of site.find("Item", { variant_of: template.name }))
    site.update("Item", name, Object.fromEntries(COPIED.map((field) => [field, copy(field)])))
}

export const itemDetails: Plugin = {
  doctypes: [
    { name: "Item Barcode", isChild: true, fields: blank("barcode", "barcode_type", "uom") },
    { name: "UOM Conversion Detail", isChild: true, fields: { uom: null, conversion_factor: 0 } },
    { name: "Customs Tariff Number", nameField: "tariff_number", fields: blank("tariff_number") },
  ],
  methods: {
    "erpnext.stock.doctype.item.item.get_uom_conv_factor": ({ uom, stock_uom }) =>
      GRAMS_IN[String(uom)] / GRAMS_IN[String(stock_uom)] || undefined,
  },
  install(site) {
    const item = site.meta("Item")
    const { validate, afterSave, onTrash } = item
    Object.assign(item.fields, blank("weight_uom", "customs_tariff_number"), { safety_stock: 0, delivered_by_supplier: 0 })
    item.tables = { ...item.tables, barcodes: "Item Barcode", uoms: "UOM Conversion Detail" }
    item.validate = (doc, _, before) => {
      validate?.(doc, site, before)
      checkBarcodes(doc, site)
    }
    item.afterSave = (doc, _, before) => {
      afterSave?.(doc, site, before)
      if (before && doc.has_variants) saveVariants(doc, site)
    }
    item.onTrash = (doc) => {
      onTrash?.(doc, site)
      for (const { name } of site.find("Item", { variant_of: doc.name })) site.remove("Item", name)
    }
  },
}
