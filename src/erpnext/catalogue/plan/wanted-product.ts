import { distinct } from "../../../helpers/lists"
import { toRecipe } from "../../stock/read-supply"
import { countUnits, type Recipe, timesSize } from "../../stock/units"
import type { Family, Item, Member, Listing } from "../read/documents"
import { isItemListing } from "../source/names"
import { isService, toDetails, unitLabel } from "./item-details"
import { planPrices } from "./prices"
import { planTax } from "./product-tax"
import type { Rules, WantedProduct, WantedVariant } from "./types"

const DEFAULT = "Default"
const naturally = new Intl.Collator("en", { numeric: true }).compare

/** What earlier syncs add to the documents. */
export type Memory = { listedOnly: boolean; isSkipped: (listing: Listing) => boolean }

/** Why ERPNext would refuse an order for the item. */
export function whyUnsellable({ disabled, is_sales_item, end_of_life }: Item, { today }: Rules): string | null {
  if (disabled) return "Its Item is disabled."
  if (!is_sales_item) return "“Allow Sales” is not ticked on its Item."
  return end_of_life && end_of_life <= today ? `Its Item reached its End of Life on ${end_of_life}.` : null
}

export function recipeOf(family: Family, { item, parts, listing }: Member, rules: Rules): Recipe {
  return toRecipe(item, parts, [listing?.website_warehouse, family.listing.website_warehouse], rules)
}

function toVariant(family: Family, member: Member, rules: Rules): WantedVariant {
  const { listing: mainListing, item: mainItem } = family
  const recipe = recipeOf(family, member, rules)
  const { item, listing, attributes, unit } = member
  const options = Object.keys(attributes).length ? attributes : { [DEFAULT]: DEFAULT }
  return {
    sku: item.name,
    item_created: item.creation,
    website_item: listing && !isItemListing(listing.name) ? listing.name : null,
    title: Object.values(options).join(" / "),
    options,
    allow_backorder: mainListing.on_backorder || Boolean(listing?.on_backorder),
    manage_inventory: recipe.parts.length > 0,
    picture: mainItem.has_variants ? (listing?.website_image ?? item.image) : null,
    prices: planPrices(member, rules),
    available: item.is_stock_item ? countUnits(family.free, timesSize(recipe, unit?.size)) : 0,
    parts: item.is_stock_item ? [] : recipe.parts,
    ...(unit && { unit, unit_label: unitLabel(unit, item.stock_uom) }),
    details: rules.follows.item_details ? toDetails(member, mainItem) : {},
  }
}

/** Also gives each variant a value for every option, and sorts the variants by them. */
function arrangeOptions(variants: WantedVariant[], valueOrder: Family["valueOrder"]): WantedProduct["options"] {
  const options = distinct(variants.flatMap((variant) => Object.keys(variant.options))).map((title) => {
    for (const variant of variants) variant.options[title] ??= "-"
    const order = valueOrder[title] ?? []
    const values = distinct(variants.map((variant) => variant.options[title]))
    return { title, values: values.sort((a, b) => order.indexOf(a) - order.indexOf(b) || naturally(a, b)) }
  })
  variants.sort((a, b) =>
    options.reduce(
      (order, { title, values }) => order || values.indexOf(a.options[title]) - values.indexOf(b.options[title]),
      0,
    ),
  )
  return options
}

/** Variants of a template "by manufacturer" have no attributes to tell them apart. */
function withAttributes(member: Member): Member {
  return Object.keys(member.attributes).length ? member : { ...member, attributes: { Variant: member.item.name } }
}

export function toWantedProduct(family: Family, rules: Rules, memory: Memory): WantedProduct {
  const { listing, item, members } = family
  const isTemplate = item.has_variants
  // Once it holds it stays, or deleting the last variant's Website Item would put every variant on sale.
  const listedOnly = isTemplate && (memory.listedOnly || members.some((member) => member.listing))
  const sold = isTemplate
    ? members
        .filter((member) => !whyUnsellable(member.item, rules) && (member.listing?.published ?? !listedOnly))
        .map(withAttributes)
    : members
  const variants = sold.map((member) => toVariant(family, member, rules))
  const options = arrangeOptions(variants, family.valueOrder)
  const tax = planTax(sold, variants, rules)
  const [soldUom, ...otherUoms] = new Set(variants.map((variant) => variant.unit?.uom))
  const fields = Object.entries(family.fields).filter(
    ([key, value]) => key !== "name" && value !== null && value !== "",
  )

  return {
    listing: listing.name,
    item_code: item.name,
    item_created: item.creation,
    isTemplate,
    listedOnly,
    skipsContent: distinct([listing, ...members.map((member) => member.listing)]).some(memory.isSkipped),
    title: listing.web_item_name?.trim() || item.item_name || item.name,
    published: listing.published && !whyUnsellable(item, rules) && variants.length > 0 && tax.tax_rule !== "impossible",
    description: listing.web_long_description,
    short_description: listing.short_description,
    specifications: family.specifications,
    ranking: listing.ranking,
    brand: listing.brand,
    uom: (otherUoms.length ? null : soldUom) ?? listing.stock_uom ?? item.stock_uom,
    origin_country: rules.countryCodes.get(item.country_of_origin ?? "") ?? null,
    group: listing.item_group ?? item.item_group,
    furtherGroups: family.furtherGroups,
    isService: rules.follows.unshipped_services && (sold.length ? sold : members).every(isService),
    fields: Object.fromEntries(fields),
    pictures: distinct([listing.website_image ?? item.image, ...family.slides, ...variants.map((one) => one.picture)]),
    options,
    variants,
    ...tax,
  }
}
