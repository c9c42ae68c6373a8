import type { Family, Item, Member, Listing } from "../read/documents"
import { isItemListing } from "../source/names"
import { generalPrices } from "./prices"
import type { Rules, WantedProduct } from "./types"
import { recipeOf, whyUnsellable } from "./wanted-product"

type OffSale = { listing: Listing; item: Item; reason: string }

function whyNotBought(family: Family, member: Member, wanted: WantedProduct, rules: Rules): string | null {
  const variant = wanted.variants.find(({ sku }) => sku === member.item.name)
  if (!variant) return null
  const starts = generalPrices(variant.prices)
    .map(({ window }) => window?.from ?? "")
    .sort()
  const [otherUom] = member.prices.flatMap(({ uom }) =>
    uom && ![member.item.stock_uom, variant.unit?.uom].includes(uom) ? uom : [],
  )
  if (!starts.length && otherUom) {
    const setting = rules.follows.sales_units ? "" : ", and turn on “Sell in sales units” in the settings below"
    return `It has a price only per ${otherUom}. Make that its Default Sales Unit of Measure${setting}.`
  }
  if (!starts.length) return "It has no price in the shop's price list. Add one in its stock unit, without a customer."
  if (starts[0] > rules.today) return `Its first price starts on ${starts[0]}.`
  return variant.manage_inventory && !variant.allow_backorder && !recipeOf(family, member, rules).warehouses.size
    ? "Its warehouse is disabled or belongs to another company, so it is always sold out. Choose another."
    : null
}

function whyDraft(family: Family, wanted: WantedProduct, rules: Rules): string | null {
  if (!family.listing.published) return `The Website Item of its template, ${family.listing.name}, is not published.`
  if (wanted.tax_rule !== "impossible") return whyUnsellable(family.item, rules)
  return wanted.tax_rates.includes("unclear")
    ? "Its Item Tax Template has several rates, and the default Sales Taxes and Charges Template names none of their accounts. Add the account there."
    : `Its variants are taxed at ${wanted.tax_rates.join("% and ")}%, and a product has one rate. Give them one Item Tax Template.`
}

/** The family's published listings that nobody can buy, and the variants that are missing from a listed template. */
export function offSale(family: Family, wanted: WantedProduct, rules: Rules): OffSale[] {
  if (isItemListing(family.listing.name) && !family.listing.published) return []
  const draft = whyDraft(family, wanted, rules)
  const members = family.members.flatMap((member) => {
    const isMeant = member.listing?.published ?? (!draft && wanted.variants.some(({ sku }) => sku === member.item.name))
    const reason =
      isMeant && (draft ?? whyUnsellable(member.item, rules) ?? whyNotBought(family, member, wanted, rules))
    return reason ? { listing: member.listing ?? family.listing, item: member.item, reason } : []
  })
  if (!wanted.isTemplate || !family.listing.published) return members

  const canBuy = wanted.variants.some(({ sku }) => !members.some(({ item }) => item.name === sku))
  const reason =
    draft ?? (canBuy ? null : "It is a template, and none of its variants is chosen for sale, enabled and priced.")
  return reason ? [{ listing: family.listing, item: family.item, reason }, ...members] : members
}
