import { DateTime } from "luxon"
import { refuse } from "../core/errors"
import { blank, type Doctype, fold, type Plugin } from "../core/types"

const IDENTITY = ["price_list", "uom", "valid_from", "valid_upto", "customer", "supplier", "batch_no", "packing_unit"]

const itemPrice: Doctype = {
  name: "Item Price",
  fields: {
    ...blank(...IDENTITY, "item_code", "item_name", "item_description", "brand", "currency", "reference"),
    price_list_rate: 0,
    packing_unit: 0,
    selling: 0,
    buying: 0,
  },
  links: { item_code: "Item", price_list: "Price List" },
  required: ["item_code", "price_list"],
  validate(doc, site, before) {
    const item = site.get("Item", doc.item_code)
    if (item.has_variants) refuse(`Item Price cannot be created for the template item <strong>${item.name}</strong>`)
    const { currency, selling, buying } = site.get("Price List", doc.price_list)
    Object.assign(doc, { currency, selling, buying, uom: doc.uom || item.stock_uom, reference: doc.customer })
    Object.assign(doc, { item_name: item.item_name, item_description: item.description, brand: item.brand })
    if (!before) doc.valid_from ??= site.today()
    const others = site.find("Item Price", { item_code: item.name }).filter(({ name }) => name !== doc.name)
    if (others.some((other) => IDENTITY.every((field) => fold(other[field]) === fold(doc[field])))) {
      refuse(
        "Item Price appears multiple times based on Price List, Supplier/Customer, Currency, Item, Batch, UOM, Qty, and Dates.",
        "ItemPriceDuplicateItem",
      )
    }
  },
}

const priceList: Doctype = {
  name: "Price List",
  nameField: "price_list_name",
  fields: { price_list_name: null, currency: "EUR", enabled: 1, selling: 0, buying: 0 },
  // Its rows get the database's clock, which is UTC, and no webhook.
  afterSave({ name, currency, selling }, site) {
    const settings = site.table("Selling Settings").get("Selling Settings")
    if (selling && settings && !settings.selling_price_list)
      site.set("Selling Settings", settings.name, { selling_price_list: name })
    const modified = DateTime.fromMillis(site.now().toMillis(), { zone: "utc" }).toFormat("yyyy-MM-dd HH:mm:ss")
    for (const row of site.find("Item Price", { price_list: name })) {
      site.set("Item Price", row.name, { currency, selling, modified })
    }
  },
}

export const prices: Plugin = {
  doctypes: [itemPrice, priceList],
  install(site) {
    site.insert("Price List", { price_list_name: "Standard Selling", selling: 1 })
    site.insert("Price List", { price_list_name: "Standard Buying", buying: 1 })
  },
}
