import { distinct, indexBy } from "../../helpers/lists"
import { messageOf } from "../../helpers/message-of"
import { type Entry, replaceFindings } from "../findings/store"
import { erpnextOf } from "../resolve"
import { sameRate } from "../tax/accounts"
import { PAGE_SIZE } from "./apply/sync-tasks"
import { readProductRules, readTaxRates } from "./apply/tax-rules"
import { offSale } from "./plan/off-sale"
import { toTask } from "./plan/tasks"
import type { Task } from "./plan/types"
import { priceNotes } from "./pricing/note-prices"
import type { SyncContext } from "./read/context"
import type { Family } from "./read/documents"
import { readFamilies } from "./read/families"
import { listingsAfter } from "./source/listings"
import { documentOf } from "./source/names"

export type Looked = { family: Family; task: Task; error?: unknown }

function about({ family: { listing }, task: { wanted } }: Looked, name = listing.name, code = wanted.item_code): Entry {
  return { scope: listing.name, ...documentOf(name), title: `${wanted.title} (${code})` }
}

/** The products on sale that are charged another rate at home than their Item Tax Template has. */
async function mistaxed(context: SyncContext, all: Looked[]): Promise<Entry[]> {
  const { taxes } = context.rules
  const taxed = all.filter(({ task }) => task.wanted.published && task.wanted.tax_rates.length)
  if (!taxed.length || !taxes || taxes === "unknown") return []
  const { own, home } = await readTaxRates(context)
  const theirs = home.filter((rate) => !own.includes(rate))
  const rules = await readProductRules(
    context.container,
    theirs,
    distinct(taxed.map(({ task }) => task.mainLink?.product_id)),
  )
  const ruleOf = indexBy(rules, (rule): string | undefined => rule.reference_id)

  return taxed.flatMap((looked) => {
    const { wanted, mainLink, applied } = looked.task
    const override = theirs.find(({ id }) => id === ruleOf.get(mainLink?.product_id)?.tax_rate_id)
    const followed = typeof wanted.tax_rule === "number" && !applied?.shared ? wanted.tax_rule : undefined
    const charged = override?.rate ?? followed ?? taxes.home?.rate ?? 0
    if (wanted.tax_rates.every((rate) => rate !== "unclear" && sameRate(rate, charged))) return []
    const inErpnext = wanted.tax_rates.map((rate) => (rate === "unclear" ? "several rates" : `${rate}%`)).join(" and ")
    return { ...about(looked), detail: `ERPNext has ${inErpnext}, and the shop charges ${charged}%.` }
  })
}

function otherUnits(looked: Looked): Entry[] {
  return looked.family.members.flatMap(({ item, prices, unit }) => {
    const sold = unit?.uom ?? item.stock_uom
    const units = distinct([item.sales_uom, ...prices.map((price) => price.uom)]).filter(
      (uom) => uom !== item.stock_uom && uom !== sold,
    )
    if (!units.length || !looked.task.wanted.published) return []
    return { ...about(looked, undefined, item.name), detail: `Sold by ${sold}, not by ${units.join(" or ")}.` }
  })
}

function oddPrices(looked: Looked, { rules }: SyncContext): Entry[] {
  const { published, variants } = looked.task.wanted
  return looked.family.members
    .filter(({ item }) => published && variants.some(({ sku }) => sku === item.name))
    .flatMap((member) =>
      priceNotes(member, rules).map((detail) => ({
        ...about(looked, undefined, member.item.name),
        detail,
      })),
    )
}

/** Makes the findings say what the shop does not follow in these listings. */
export async function noteListings(context: SyncContext, names: string[], all: Looked[]): Promise<void> {
  const entries = all.flatMap((looked): Entry[] => {
    const { family, task, error } = looked
    if (error && !task.mainLink && family.listing.published) return [{ ...about(looked), detail: messageOf(error) }]
    return offSale(family, task.wanted, context.rules).map(({ listing, item, reason }) => ({
      ...about(looked, listing.name, item.name),
      detail: reason,
    }))
  })
  if (all.some(({ task }) => !task.mainLink)) await replaceFindings(context.container, "nothing_chosen", [])
  await replaceFindings(context.container, "off_sale", entries, names)
  await replaceFindings(context.container, "sales_unit", all.flatMap(otherUnits), names)
  const prices = all.flatMap((looked) => oddPrices(looked, context))
  await replaceFindings(context.container, "odd_price", prices, names)
  await replaceFindings(context.container, "item_tax", await mistaxed(context, all), names)
}

/** The kinds whose entries belong to a listing. */
export const LISTING_KINDS = ["off_sale", "sales_unit", "item_tax", "odd_price"]

/** The same for the whole catalogue, without syncing it. */
export async function noteAllListings(context: SyncContext): Promise<void> {
  const erpnext = erpnextOf(context.container)
  const noGroup = (): Task["group"] => ({ collection_id: null, category_id: null })
  for (let after: string | null = null; ;) {
    const listings = await listingsAfter(context, after, PAGE_SIZE)
    const names = listings.map(({ name }) => name)
    const linksOf = Map.groupBy(await erpnext.readItemLinks(names), (link) => link.listing)
    const failures = await erpnext.listErpnextFailures({ kind: "item", key: names, severity: "error" })
    const looked = (await readFamilies(context, listings)).map((family) => ({
      family,
      task: toTask(family, linksOf.get(family.listing.name) ?? [], context.rules, noGroup, false),
      error: failures.find(({ key }) => key === family.listing.name),
    }))
    await noteListings(context, names, looked)
    if (listings.length < PAGE_SIZE) return
    after = names[names.length - 1]
  }
}
