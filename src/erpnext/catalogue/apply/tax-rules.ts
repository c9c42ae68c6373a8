import type { MedusaContainer, TaxRateDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import { OWN_RATE } from "../../tax/shop-taxes"
import type { Task } from "../plan/types"
import type { SyncContext } from "../read/context"
import type { Placed } from "./products"

/** The sync's own rates, and every rate of the company's country. */
export type TaxRates = { own: TaxRateDTO[]; home: TaxRateDTO[] }

export async function readTaxRates({ container, rules: { taxes } }: SyncContext): Promise<TaxRates> {
  const all = await container.resolve(Modules.TAX).listTaxRates({})
  const homeId = taxes === "unknown" ? undefined : taxes?.home?.id
  return {
    own: all.filter((rate) => rate.code?.startsWith(OWN_RATE)),
    home: all.filter((rate) => rate.tax_region_id === homeId),
  }
}

/** An override in the company's tax region for each rate that the tasks need. */
export async function ensureTaxRates(context: SyncContext, tasks: Task[]): Promise<TaxRates> {
  const { container, rules, dryRun } = context
  const rates = await readTaxRates(context)
  const region = rules.taxes === "unknown" ? null : rules.taxes?.home
  const needed = [...new Set(tasks.map(({ wanted }) => wanted.tax_rule))].filter((rate) => typeof rate === "number")
  const missing = needed.filter((rate) => !rates.home.some(({ code }) => code === OWN_RATE + rate))
  if (dryRun || !region || !missing.length) return rates
  // Shoppers see the name, so it is that of the region's usual rate, without its percentage.
  const name = rates.home.find((rate) => rate.is_default)?.name.replace(/\s*[\d.,]+\s*%/, "") || "Tax"
  await container
    .resolve(Modules.TAX)
    .createTaxRates(
      missing.map((rate) => ({ tax_region_id: region.id, rate, code: OWN_RATE + rate, name: `${name} ${rate}%` })),
    )
  return readTaxRates(context)
}

type Rule = { id: string; tax_rate_id: string; reference_id: string }

export function readProductRules(
  container: MedusaContainer,
  rates: TaxRateDTO[],
  productIds: string[],
): Promise<Rule[]> {
  const tax_rate_id = distinct(rates.map(({ id }) => id))
  return forKeys(tax_rate_id.length ? productIds : [], (reference_id) =>
    container.resolve(Modules.TAX).listTaxRateRules({ tax_rate_id, reference: "product", reference_id }),
  )
}

/** The listings whose product needs a tax rule and has none, because the rule, its rate or its region was deleted. */
export async function lackingTaxRule(context: SyncContext, tasks: Task[]): Promise<Set<string>> {
  const needing = tasks.filter(
    ({ wanted, mainLink, applied }) => typeof wanted.tax_rule === "number" && mainLink && !applied?.shared,
  )
  if (!needing.length) return new Set()
  const productIds = distinct(needing.map(({ mainLink }) => mainLink?.product_id))
  const rules = await readProductRules(context.container, (await readTaxRates(context)).home, productIds)
  const ruled = new Set<unknown>(rules.map((rule) => rule.reference_id))
  return new Set(needing.filter(({ mainLink }) => !ruled.has(mainLink?.product_id)).map(({ wanted }) => wanted.listing))
}

/** Gives each product its item's rate. A rule that the merchant made for the product wins. Says which ones changed. */
export async function applyTaxRules(
  { container, dryRun }: SyncContext,
  placed: Placed[],
  { own, home }: TaxRates,
): Promise<Set<Placed>> {
  const known = placed.filter(({ plan }) => plan.task.wanted.tax_rule !== undefined && !plan.match.shared)
  const matters = own.length || known.some(({ plan }) => plan.task.wanted.tax_rule !== null)
  const productIds = matters ? distinct(known.map((one) => one.product_id)) : []
  const rulesOf = Map.groupBy(
    await readProductRules(container, [...own, ...home], productIds),
    (rule) => rule.reference_id,
  )
  const isOwn = indexBy(own, (rate) => rate.id)

  const changes = known.map((one) => {
    const { tax_rule } = one.plan.task.wanted
    const rules = rulesOf.get(one.product_id) ?? []
    const isWanted = typeof tax_rule === "number" && rules.every((rule) => isOwn.has(rule.tax_rate_id))
    const rateId = isWanted ? (home.find(({ code }) => code === OWN_RATE + tax_rule)?.id ?? "new") : null
    return {
      one,
      remove: rules.filter((rule) => isOwn.has(rule.tax_rate_id) && rule.tax_rate_id !== rateId).map(({ id }) => id),
      add: rateId && !rules.some((rule) => rule.tax_rate_id === rateId) ? [rateId] : [],
    }
  })
  if (!dryRun) {
    const taxes = container.resolve(Modules.TAX)
    const removed = changes.flatMap(({ remove }) => remove)
    const added = changes.flatMap(({ one, add }) =>
      add.map((tax_rate_id) => ({ tax_rate_id, reference: "product", reference_id: one.product_id })),
    )
    if (added.length) await taxes.createTaxRateRules(added)
    if (removed.length) await taxes.deleteTaxRateRules(removed)
  }
  return new Set(changes.filter(({ remove, add }) => remove.length + add.length).map(({ one }) => one))
}
