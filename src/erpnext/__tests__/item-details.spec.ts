import { mayBeMetadata } from "../../modules/erpnext/settings/catalogue"
import { isService, toDetails, unitLabel } from "../catalogue/plan/item-details"
import { barcodeRow, itemRow } from "../catalogue/read/documents"
import { listedItemRow, toListing } from "../catalogue/source/item-listing"
import { toOffer } from "../quotes/to-offer"

const BOX = { uom: "Box", size: 12 }
const item = (more = {}) => itemRow.parse({ name: "A", creation: "", stock_uom: "Nos", ...more })
function details(own, rows = [], unit = null, template = {}) {
  const barcodes = rows.map((row) => barcodeRow.parse({ parent: "A", ...row }))
  return toDetails({ item: item(own), barcodes, unit }, item(template))
}

it.each([
  [0.25, "Kg", null, 250],
  [0.25, "Kg", BOX, 3000],
  [8, "Ounce", null, 226.796],
  [3, "Litre", null, undefined],
  [3, null, null, undefined],
])("weighs %d %s, sold by %j, as %s g", (weight_per_unit, weight_uom, unit, grams) => {
  expect(details({ weight_per_unit, weight_uom }, [], unit).weight).toBe(grams)
})

it("gives a variant its template's weight and customs number where it has none", () => {
  const template = { weight_per_unit: 2, weight_uom: "Kg", customs_tariff_number: "6912" }
  expect(details({ customs_tariff_number: "6913" }, [], null, template)).toEqual({ weight: 2000, hs_code: "6913" })
})

it("takes the barcodes of the unit that is sold, each for what it is", () => {
  const rows = [
    { barcode: " " },
    { barcode: "12345678", barcode_type: "PZN" },
    { barcode: " 4006381333931 " },
    { barcode: "036000291452", barcode_type: "UPC-A", uom: "Nos" },
    { barcode: "5901234123457", barcode_type: "EAN", uom: "Box" },
  ]
  expect(details({}, rows)).toEqual({ barcode: "12345678", ean: "4006381333931", upc: "036000291452" })
  expect(details({}, rows, BOX)).toEqual({ barcode: "5901234123457", ean: "5901234123457" })
})

it.each([
  [{}, undefined, true],
  [{ is_stock_item: 1 }, undefined, false],
  [{ delivered_by_supplier: 1 }, undefined, false],
  [{ weight_per_unit: 1 }, undefined, false],
  [{}, [], false],
])("takes the Item %j with the parts %j for a service: %s", (own, parts, answer) => {
  expect(isService({ item: item(own), parts } as never)).toBe(answer)
})

it.each([
  ["Box", 1000, "Nos", "Box of 1,000"],
  ["Roll", 12.5, "Meter", "Roll of 12.5 Meter"],
  ["Gram", 0.001, "Kg", "Gram"],
])("calls a %s of %d %s “%s”", (uom, size, stockUom, label) => expect(unitLabel({ uom, size }, stockUom)).toBe(label))

it("has no description where ERPNext only repeated the name", () => {
  const row = (description) =>
    listedItemRow.parse({ name: "A", creation: "", modified: "", item_name: "Salt & pepper", description })
  const texts = ["Salt &amp; pepper", "<div><p>Salt &amp; pepper</p></div>", "<p>Two mills</p>"]
  expect(texts.map((text) => toListing(row(text), true).web_long_description)).toEqual([null, null, texts[2]])
})

it("keeps costs, secrets, the shop's own keys and anything but a field's name out of metadata", () => {
  const refused = [
    "valuation_rate",
    "last_purchase_rate",
    "custom_landed_cost",
    "custom_password",
    "template",
    "a as b",
    "brand.name",
  ]
  expect([...refused, "custom_glaze", "warranty_period"].filter(mayBeMetadata)).toEqual([
    "custom_glaze",
    "warranty_period",
  ])
})

it.each([
  ["3,000 pieces as 3 boxes", { qty: 3000, conversion_factor: 1, stock_qty: 3000 }, 1000],
  ["3 pounds, whose factor ERPNext rounded, as 3", { qty: 3, conversion_factor: 0.454, stock_qty: 1.362 }, 0.45359237],
])("offers a quoted %s", (_, row, size) => {
  const quotation = { currency: "EUR", taxes: [], items: [{ item_code: "A", amount: 3600, ...row }] }
  const { lines } = toOffer(quotation as never, () => ({ variant_id: "v", title: "Screws", size }) as never)
  expect(lines).toEqual([{ variant_id: "v", title: "Screws", sku: "A", quantity: 3, unit_price: 1200, tax_rate: 0 }])
})
