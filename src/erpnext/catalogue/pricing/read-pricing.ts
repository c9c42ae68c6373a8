import { z } from "@medusajs/framework/zod"
import { distinct, forKeys } from "../../../helpers/lists"
import { minorUnitDigits } from "../../../helpers/money"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import type { ErpnextClient } from "../../client/client"
import { ifDenied } from "../../client/error"
import { named } from "../../client/fields"
import { indexRules, readRules } from "./read-rules"
import { readRounding } from "./rounding"
import { whyLeftOut } from "./rule"
import { readTree, type Tree } from "./trees"
import type { Audience, Pricing } from "./types"

export type PriceSettings = Pick<
  ErpnextSettings,
  "price_list" | "currency_price_lists" | "group_price_lists" | "pricing_rules" | "company"
>

/** The chosen lists' currencies in lower case, by name. A list that is disabled or gone has none. */
export async function readCurrencies(client: ErpnextClient, names: string[]): Promise<Map<string, string>> {
  const lists = await forKeys(names, () =>
    client.list("Price List", named.extend({ currency: z.string() }), {
      filters: [
        ["name", "in", names],
        ["enabled", "=", 1],
      ],
    }),
  )
  return new Map(lists.map(({ name, currency }) => [name, currency.toLowerCase()]))
}

const furtherLists = (settings: PriceSettings): string[] =>
  distinct([...settings.currency_price_lists, ...settings.group_price_lists.map(({ price_list }) => price_list)])

export const usedLists = (settings: PriceSettings): string[] =>
  distinct([settings.price_list, ...furtherLists(settings)])

/** Everyone first, then each group. In each currency a group has its own list, its parents' and the general one. */
function toAudiences(settings: PriceSettings, currencyOf: Map<string, string>, chains: string[][]): Audience[] {
  const general = [settings.price_list, ...settings.currency_price_lists]
  const listsOf = (group: string): string[] =>
    settings.group_price_lists.filter((one) => one.customer_group === group).map((one) => one.price_list)

  return [[], ...chains].flatMap((groups) => {
    const levels = [...groups.map(listsOf), general]
    return distinct(levels.flat().map((name) => currencyOf.get(name))).map((currency) => ({
      ...{ currency, digits: minorUnitDigits(currency), groups },
      lists: distinct(levels.map((names) => names.find((name) => currencyOf.get(name) === currency))),
    }))
  })
}

/** Everything about prices that is the same for all items. With one list and no rule, that is one request. */
export async function readPricing(
  client: ErpnextClient,
  settings: PriceSettings,
  mainCurrency: string,
  today: string,
): Promise<Pricing> {
  const [currencyOf, found] = await Promise.all([
    readCurrencies(client, furtherLists(settings)),
    // The site check says so if the API user may not read them.
    settings.pricing_rules ? readRules(client, settings.company, today).catch(ifDenied([])) : [],
  ])
  currencyOf.set(settings.price_list, mainCurrency.toLowerCase())
  const rules = found.filter(
    (rule) => !whyLeftOut(rule) && (!rule.for_price_list || currencyOf.has(rule.for_price_list)),
  )
  const withLists = settings.group_price_lists.filter(({ price_list }) => currencyOf.has(price_list))
  const priced = distinct([...withLists, ...rules].map((one) => one.customer_group))
  const [tree, index, rounding] = await Promise.all([
    priced.length ? readTree(client, "Customer Group") : (new Map() as Tree),
    indexRules(client, rules),
    rules.length ? readRounding(client) : null,
  ])
  const chains = [...tree].filter(([name]) => priced.includes(name)).map(([, chain]) => chain)
  return {
    audiences: toAudiences(settings, currencyOf, chains),
    pricedGroups: [...tree].flatMap(([name, chain]): Pricing["pricedGroups"] => {
      const nearest = chain.find((group) => priced.includes(group))
      return nearest ? [[name, nearest]] : []
    }),
    hasRules: rules.length > 0,
    rules: index,
    rounding,
  }
}

/** The price lists whose rows are needed. */
export const listNames = ({ audiences }: Pricing): string[] => distinct(audiences.flatMap(({ lists }) => lists))
