import type { SalesUnit } from "../../stock/sales-units"
import type { Barcode, Item, Member } from "../read/documents"

export const BARCODE_FIELDS = ["barcode", "ean", "upc"] as const
export type BarcodeField = (typeof BARCODE_FIELDS)[number]

/** A variant's fields that ERPNext has a value for. The weight is in grams. */
export type Details = Partial<Record<BarcodeField | "hs_code", string> & { weight: number }>

const POUND = 453.59237

/** ERPNext's units of mass, and what sites commonly call them. */
export const GRAMS_IN: Record<string, number | undefined> = {
  ...{ microgram: 1e-6, milligram: 1e-3, mg: 1e-3, carat: 0.2, gram: 1, grams: 1, gramm: 1, gramme: 1, g: 1, gm: 1 },
  ...{ kg: 1e3, kgs: 1e3, kilogram: 1e3, kilogramm: 1e3, kilogramme: 1e3, quintal: 1e5, tonne: 1e6 },
  ...{ grain: POUND / 7000, dram: POUND / 256, ounce: POUND / 16, oz: POUND / 16, pound: POUND, lb: POUND, lbs: POUND },
  ...{ stone: POUND * 14, cental: POUND * 100, "hundredweight (us)": POUND * 100, "hundredweight (uk)": POUND * 112 },
}

function gramsOf({ weight_per_unit, weight_uom }: Item, size: number): number | undefined {
  const grams = weight_per_unit * (GRAMS_IN[weight_uom?.toLowerCase() ?? ""] ?? 0) * size
  // Medusa's column keeps six digits.
  return grams > 0 ? Number(grams.toPrecision(6)) : undefined
}

const RETAIL_TYPE = /^(EAN|UPC|GTIN|GS1|JAN|ISBN|$)/

/** Only those of the unit that is sold. A barcode that names no unit is the stock unit's. */
function barcodesOf(rows: Barcode[], { stock_uom }: Item, unit: SalesUnit | null): Details {
  const codes = rows
    .filter(({ barcode, uom }) => barcode?.trim() && (uom ?? stock_uom) === (unit?.uom ?? stock_uom))
    .map(({ barcode, barcode_type }) => ({ code: barcode!.trim(), isRetail: RETAIL_TYPE.test(barcode_type ?? "") }))
  const retail = (digits: RegExp): string | undefined =>
    codes.find(({ code, isRetail }) => isRetail && digits.test(code))?.code
  return { barcode: codes[0]?.code, ean: retail(/^(\d{8}|\d{13})$/), upc: retail(/^\d{12}$/) }
}

/** A variant without a weight or a customs number has its template's. */
export function toDetails({ item, barcodes, unit }: Pick<Member, "item" | "barcodes" | "unit">, template: Item): Details {
  const details = {
    ...barcodesOf(barcodes, item, unit),
    weight: gramsOf(item.weight_per_unit ? item : template, unit?.size ?? 1),
    hs_code: item.customs_tariff_number ?? template.customs_tariff_number ?? undefined,
  }
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined))
}

/** An Item without stock may still be goods: a bundle, one that a supplier delivers, or anything with a weight. */
export function isService({ item, parts }: Member): boolean {
  return !item.is_stock_item && !parts && !item.delivered_by_supplier && !item.weight_per_unit
}

const COUNTED = /^(nos|unit|pcs?|pieces?|each|stk|stück)\.?$/i

/** As shoppers see it: "Box of 1,000", or "Roll of 50 Meter". */
export function unitLabel({ uom, size }: SalesUnit, stockUom: string | null): string {
  if (size <= 1) return uom
  const count = size.toLocaleString("en", { maximumFractionDigits: 3 })
  return !stockUom || COUNTED.test(stockUom) ? `${uom} of ${count}` : `${uom} of ${count} ${stockUom}`
}
