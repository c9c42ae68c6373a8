import { readCurrencies, usedLists } from "../../catalogue/pricing/read-pricing"
import { readRules } from "../../catalogue/pricing/read-rules"
import { type PricingRule, titleOf, whyLeftOut, whyNotGiven } from "../../catalogue/pricing/rule"
import { readTree } from "../../catalogue/pricing/trees"
import type { Entry } from "../../findings/store"
import type { Site } from "./check"

const about = (rule: PricingRule, detail?: string): Entry => ({
  title: titleOf(rule),
  doctype: "Pricing Rule",
  docname: rule.name,
  detail,
})

function whyNotFollowed(rule: PricingRule, currencyOf: Map<string, string>): string | null {
  const { for_price_list, rate_or_discount, currency } = rule
  if (for_price_list && !currencyOf.has(for_price_list))
    return `It is for the price list ${for_price_list}, which the shop does not use.`
  const reason = whyLeftOut(rule) ?? whyNotGiven(rule)
  if (reason || rate_or_discount !== "Rate" || [...currencyOf.values()].includes(currency?.toLowerCase() ?? ""))
    return reason
  return `Its rate is in ${currency ?? "no currency"}, for which the shop has no price list.`
}

async function sortRules({
  client,
  settings,
  today,
}: Site): Promise<{ followed: PricingRule[]; others: Entry[]; currencies: Set<string> }> {
  const rules = await readRules(client, settings.company, today)
  const currencyOf = await readCurrencies(client, rules.length ? usedLists(settings) : [])
  const reasons = rules.map((rule) => whyNotFollowed(rule, currencyOf))
  return {
    followed: rules.filter((_, index) => !reasons[index]),
    others: rules.flatMap((rule, index) => (reasons[index] ? about(rule, reasons[index]) : [])),
    currencies: new Set(currencyOf.values()),
  }
}

export const unfollowedRules = async (site: Site): Promise<Entry[]> => (await sortRules(site)).others

export async function switchedOffRules(site: Site): Promise<Entry[]> {
  return site.settings.pricing_rules ? [] : (await sortRules(site)).followed.map((rule) => about(rule))
}

/** Rules that are followed, but reach further or less far than they seem to. */
export async function surprisingRules(site: Site): Promise<Entry[]> {
  const { client, settings } = site
  if (!settings.pricing_rules) return []
  const { followed, currencies } = await sortRules(site)
  const forGroups = settings.customer_group && followed.some((rule) => rule.customer_group)
  const joined = forGroups ? (await readTree(client, "Customer Group")).get(settings.customer_group ?? "") : []
  return followed.flatMap((rule) => {
    if (joined?.includes(rule.customer_group ?? ""))
      return about(
        rule,
        `New buyers join ${rule.customer_group}, but only customers whom you linked get this rule. To give it to everyone, clear its “Applicable For”.`,
      )
    if (rule.rate_or_discount !== "Discount Amount" || rule.for_price_list || currencies.size < 2) return []
    return about(
      rule,
      `It takes ${rule.discount_amount} off in every currency, as it does in ERPNext. Set its “For Price List” to keep it to one.`,
    )
  })
}
