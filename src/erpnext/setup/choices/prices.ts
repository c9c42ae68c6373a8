import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import type { Choice } from "../../admin-api"
import { type PriceSettings, readCurrencies, usedLists } from "../../catalogue/pricing/read-pricing"
import type { Filter } from "../../client/client"
import { named } from "../../client/fields"
import { clientOf } from "../../resolve"
import { type Choices, fromErpnext } from "./source"

const SELLING: Filter[] = [
  ["selling", "=", 1],
  ["enabled", "=", 1],
]

/** The connector's own lists hold discounted and negotiated rates. */
async function furtherLists(container: MedusaContainer): Promise<Choice[]> {
  const lists = await (
    await clientOf(container)
  ).list("Price List", named.extend({ currency: z.string() }), {
    filters: [...SELLING, ["name", "not in", ["Medusa Orders", "Medusa Quotes"]]],
    order_by: "name asc",
  })
  return lists.map(({ name, currency }) => ({ value: name, label: `${name} (${currency})` }))
}

/** The lists that come after another one for the same buyers and currency. */
export function clashingLists(
  settings: PriceSettings,
  currencyOf: Map<string, string>,
): { name: string; problem: string }[] {
  const lists = [
    ...[settings.price_list, ...settings.currency_price_lists].map((name) => ({ name, buyers: "everyone" })),
    ...settings.group_price_lists.map((one) => ({ name: one.price_list, buyers: `the group ${one.customer_group}` })),
  ].map((list) => ({ ...list, currency: currencyOf.get(list.name)?.toUpperCase() }))
  return lists.flatMap(({ name, buyers, currency }, index) => {
    const first = lists.slice(0, index).find((one) => currency && one.buyers === buyers && one.currency === currency)
    if (!first) return []
    return {
      name,
      problem: `“${first.name}” and “${name}” are both in ${currency} and for ${buyers}. Keep one of them.`,
    }
  })
}

async function checkLists(container: MedusaContainer, settings: PriceSettings): Promise<void> {
  const names = usedLists(settings)
  const [clash] = clashingLists(settings, await readCurrencies(await clientOf(container), names))
  if (clash) throw new MedusaError(MedusaError.Types.INVALID_DATA, clash.problem)
  const offered = (await furtherLists(container)).map(({ value }) => value)
  const unknown = settings.group_price_lists.find(({ price_list }) => !offered.includes(price_list))
  if (!unknown) return
  const message = `"${unknown.price_list}" is not an enabled selling price list. Reload the page and choose again.`
  throw new MedusaError(MedusaError.Types.INVALID_DATA, message)
}

export const PRICE_CHOICES: Choices = {
  price_list: { list: fromErpnext("Price List", SELLING), check: checkLists },
  currency_price_lists: { list: furtherLists, fill: false, check: checkLists },
  group_price_lists: {
    ...{ list: fromErpnext("Customer Group"), fill: false, check: checkLists },
    names: (lists) => lists.map(({ customer_group }) => customer_group),
  },
}
