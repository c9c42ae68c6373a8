import * as rows from "./documents"
import { z } from "@medusajs/framework/zod"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import type { Filter } from "../../client/client"
import { ifDenied } from "../../client/error"
import { text } from "../../client/fields"
import { readParts } from "../../stock/bundles"
import { type Bin, readBins, toFreeStock } from "../../stock/read-stock"
import { itemTaxRow } from "../../tax/item-rates"
import { listNames } from "../pricing/read-pricing"
import { isItemListing } from "../source/names"
import { fieldsOf } from "./abilities"
import { readChildren, readIfUsed } from "./children"
import type { SyncContext } from "./context"
import { readItemFields } from "./item-fields"
import { readItemUnits } from "./item-units"

const unlessDenied = ifDenied(new Map<string, never[]>())
const slideRow = z.object({ parent: z.string(), image: text })
const groupRow = z.object({ parent: z.string(), item_group: text })
const valueRow = z.object({ parent: z.string(), attribute_value: z.string() })

/** A fixed number of requests however many listings there are, and one for each item with an expired batch. */
export async function readFamilies(context: SyncContext, listings: rows.Listing[]): Promise<rows.Family[]> {
  const { client, source, abilities, rules } = context
  const readItems = (field: string, codes: string[]): Promise<rows.Item[]> =>
    forKeys(codes, () => client.list("Item", rows.itemRow, { filters: [[field, "in", codes]], order_by: "name asc" }))

  const readPricesAndBins = (codes: string[]): Promise<[rows.ItemPrice[], Bin[]]> => {
    const sold: Filter = ["item_code", "in", codes]
    const filters: Filter[] = [sold, ["price_list", "in", listNames(rules.pricing)], ["customer", "is", "not set"]]
    const fields = fieldsOf(abilities, "Item Price", rows.itemPriceRow)
    return Promise.all([
      forKeys(codes, () => client.list("Item Price", rows.itemPriceRow, { fields, filters })),
      readBins(client, codes),
    ])
  }

  const codes = distinct(listings.map((listing) => listing.item_code))
  const slideshows = distinct(listings.map((listing) => listing.slideshow))
  const names = listings.map((listing) => listing.name).filter((name) => !isItemListing(name))
  const ifDetailed = (some: string[]): string[] => (rules.follows.item_details ? some : [])
  const [mainItems, [ownPrices, ownBins], specifications, slides, groups, fieldsOfItem] = await Promise.all([
    readItems("name", codes),
    readPricesAndBins(codes),
    readChildren(context, ["Item Website Specification", "Website Item"], rows.specificationRow, names),
    readChildren(context, ["Website Slideshow Item", "Website Slideshow"], slideRow, slideshows).catch(unlessDenied),
    readIfUsed(context, ["Website Item Group", "Website Item"], groupRow, ifDetailed(names)),
    readItemFields(context, codes),
  ])

  const templates = mainItems.filter((item) => item.has_variants).map((item) => item.name)
  const variants = await readItems("variant_of", templates)
  const variantCodes = variants.map((item) => item.name)
  const [[variantPrices, variantBins], variantListings, attributes] = await Promise.all([
    readPricesAndBins(variantCodes),
    forKeys(variantCodes, () => source.readOfVariants(variantCodes, abilities)),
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
  const [free, partsOf, taxesOf, unitOf, barcodesOf] = await Promise.all([
    toFreeStock(client, [...ownBins, ...variantBins], codesOf(items.filter((item) => item.has_batch_no)), rules.today),
    readParts(client, codesOf(items.filter((item) => !item.is_stock_item))),
    readChildren(context, ["Item Tax", "Item"], itemTaxRow, hasTaxes ? codesOf(items) : []),
    readItemUnits(context, items),
    readIfUsed(context, ["Item Barcode", "Item"], rows.barcodeRow, ifDetailed(codesOf(items))),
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
    unit: unitOf.get(item.name) ?? null,
    barcodes: barcodesOf.get(item.name) ?? [],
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
      furtherGroups: distinct(groups.get(listing.name)?.map((row) => row.item_group) ?? []),
      fields: fieldsOfItem.get(item.name) ?? {},
      members: (item.has_variants ? (variantsOf.get(item.name) ?? []) : [item]).map(toMember),
      free,
      valueOrder,
    }
  })
}
