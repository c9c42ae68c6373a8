import * as rows from "./documents"
import { z } from "@medusajs/framework/zod"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import type { Filter, ListQuery } from "../../client/client"
import { ifDenied } from "../../client/error"
import { text } from "../../client/fields"
import { readParts } from "../../stock/bundles"
import { type Bin, readBins, toFreeStock } from "../../stock/read-stock"
import { itemTaxRow } from "../../tax/item-rates"
import { fieldsOf } from "./abilities"
import type { SyncContext } from "./context"

/** A Website Item that stands for a product. A variant's belongs to its template's product. */
export const IS_MAIN_LISTING: Filter = ["variant_of", "is", "not set"]

export function readListings({ client, abilities }: SyncContext, query: ListQuery): Promise<rows.WebsiteItem[]> {
  const fields = fieldsOf(abilities, "Website Item", rows.websiteItemRow)
  return client.list("Website Item", rows.websiteItemRow, { fields, order_by: "name asc", ...query })
}

export function listingsAfter(context: SyncContext, name: string | null, limit: number): Promise<rows.WebsiteItem[]> {
  return readListings(context, { filters: name ? [IS_MAIN_LISTING, ["name", ">", name]] : [IS_MAIN_LISTING], limit })
}

async function readChildren<Row extends z.ZodObject & z.ZodType<{ parent: string }>>(
  { client }: SyncContext,
  [doctype, parent]: [child: string, parent: string],
  row: Row,
  names: string[],
): Promise<Map<string, z.output<Row>[]>> {
  const filters: Filter[] = [
    ["parenttype", "=", parent],
    ["parent", "in", names],
  ]
  const found = await forKeys(names, () => client.list(doctype, row, { parent, filters, order_by: "idx asc" }))
  return Map.groupBy(found, (child) => child.parent)
}

const unlessDenied = ifDenied(new Map<string, never[]>())
const slideRow = z.object({ parent: z.string(), image: text })
const valueRow = z.object({ parent: z.string(), attribute_value: z.string() })

/** A fixed number of requests however many listings there are, and one for each item with an expired batch. */
export async function readFamilies(context: SyncContext, listings: rows.WebsiteItem[]): Promise<rows.Family[]> {
  const { client, abilities, priceList, rules } = context
  const readItems = (field: string, codes: string[]): Promise<rows.Item[]> =>
    forKeys(codes, () => client.list("Item", rows.itemRow, { filters: [[field, "in", codes]], order_by: "name asc" }))

  const readPricesAndBins = (codes: string[]): Promise<[rows.ItemPrice[], Bin[]]> => {
    const sold: Filter = ["item_code", "in", codes]
    const filters: Filter[] = [sold, ["price_list", "=", priceList.name], ["customer", "is", "not set"]]
    const fields = fieldsOf(abilities, "Item Price", rows.itemPriceRow)
    return Promise.all([
      forKeys(codes, () => client.list("Item Price", rows.itemPriceRow, { fields, filters })),
      readBins(client, codes),
    ])
  }

  const codes = distinct(listings.map((listing) => listing.item_code))
  const slideshows = distinct(listings.map((listing) => listing.slideshow))
  const names = listings.map((listing) => listing.name)
  const [mainItems, [ownPrices, ownBins], specifications, slides] = await Promise.all([
    readItems("name", codes),
    readPricesAndBins(codes),
    readChildren(context, ["Item Website Specification", "Website Item"], rows.specificationRow, names),
    readChildren(context, ["Website Slideshow Item", "Website Slideshow"], slideRow, slideshows).catch(unlessDenied),
  ])

  const templates = mainItems.filter((item) => item.has_variants).map((item) => item.name)
  const variants = await readItems("variant_of", templates)
  const variantCodes = variants.map((item) => item.name)
  const [[variantPrices, variantBins], variantListings, attributes] = await Promise.all([
    readPricesAndBins(variantCodes),
    forKeys(variantCodes, () => readListings(context, { filters: [["item_code", "in", variantCodes]] })),
    readChildren(context, ["Item Variant Attribute", "Item"], rows.attributeRow, variantCodes),
  ])
  const used = distinct([...attributes.values()].flat().map((row) => row.attribute))
  const values = await readChildren(context, ["Item Attribute Value", "Item Attribute"], valueRow, used).catch(
    unlessDenied,
  )
  const valueOrder = Object.fromEntries(
    [...values].map(([name, list]) => [name, list.map((row) => row.attribute_value)]),
  )

  const items = [...mainItems.filter((item) => !item.has_variants), ...variants]
  const codesOf = (some: rows.Item[]): string[] => some.map(({ name }) => name)
  const hasTaxes = rules.taxes && rules.taxes !== "unknown"
  const [free, partsOf, taxesOf] = await Promise.all([
    toFreeStock(client, [...ownBins, ...variantBins], codesOf(items.filter((item) => item.has_batch_no)), rules.today),
    readParts(client, codesOf(items.filter((item) => !item.is_stock_item))),
    readChildren(context, ["Item Tax", "Item"], itemTaxRow, hasTaxes ? codesOf(items) : []),
  ])

  const mainItemOf = indexBy(mainItems, (item) => item.name)
  const listingOf = indexBy([...listings, ...variantListings], (listing) => listing.item_code)
  const variantsOf = Map.groupBy(variants, (item) => item.variant_of)
  const pricesOf = Map.groupBy([...ownPrices, ...variantPrices], (price) => price.item_code)
  const toMember = (item: rows.Item): rows.Member => ({
    item,
    listing: listingOf.get(item.name) ?? null,
    attributes: Object.fromEntries(
      (attributes.get(item.name) ?? []).map((row) => [row.attribute, row.attribute_value ?? "-"]),
    ),
    prices: pricesOf.get(item.name) ?? [],
    parts: partsOf.get(item.name),
    taxes: taxesOf.get(item.name) ?? [],
  })

  return listings.flatMap((listing) => {
    const item = mainItemOf.get(listing.item_code)
    if (!item) return []
    return {
      listing,
      item,
      specifications: (specifications.get(listing.name) ?? []).map(({ label, description }) => ({
        label,
        description,
      })),
      slides: distinct(slides.get(listing.slideshow ?? "")?.map((slide) => slide.image) ?? []),
      members: (item.has_variants ? (variantsOf.get(item.name) ?? []) : [item]).map(toMember),
      free,
      valueOrder,
    }
  })
}
