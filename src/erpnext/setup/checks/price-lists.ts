import { Modules } from "@medusajs/framework/utils"
import { distinct } from "../../../helpers/lists"
import { readLinked } from "../../catalogue/pricing/members"
import { readCurrencies, usedLists } from "../../catalogue/pricing/read-pricing"
import { readTree } from "../../catalogue/pricing/trees"
import type { Filter } from "../../client/client"
import { named, text } from "../../client/fields"
import type { Entry } from "../../findings/store"
import { clashingLists } from "../choices/prices"
import { counted, type Site } from "./check"

const about = (doctype: string, name: string, detail?: string): Entry => ({
  title: `The ${doctype} ${name}`,
  doctype,
  docname: name,
  detail,
})

/** Chosen lists and groups that have no effect. */
export async function idleLists({ container, client, settings }: Site): Promise<Entry[]> {
  const [main, ...names] = usedLists(settings)
  if (!names.length) return []
  const currencyOf = await readCurrencies(client, [main, ...names])
  const regions = await container.resolve(Modules.REGION).listRegions({}, { select: ["currency_code"] })
  const groups = distinct(settings.group_price_lists.map((one) => one.customer_group))
  const tree = groups.length ? await readTree(client, "Customer Group") : null
  const GONE = "or renamed, so its prices have left the shop. Choose again in the settings."
  return [
    ...names.flatMap((name) => {
      const currency = currencyOf.get(name)
      if (!currency) return about("Price List", name, `It is disabled, deleted ${GONE}`)
      if (regions.some((region) => region.currency_code === currency)) return []
      return about(
        "Price List",
        name,
        `No region sells in ${currency.toUpperCase()}. Add one under Settings → Regions.`,
      )
    }),
    ...clashingLists(settings, currencyOf).map(({ name, problem }) => about("Price List", name, problem)),
    ...groups.filter((name) => !tree?.has(name)).map((name) => about("Customer Group", name, `It was deleted ${GONE}`)),
  ]
}

/** Default price lists that ERPNext would quote from, and the shop does not. */
async function defaultLists({ container, client, settings }: Site): Promise<Entry[]> {
  const groups = await client.list("Customer Group", named.extend({ default_price_list: text }), {
    filters: [["default_price_list", "is", "set"]],
  })
  const customers = [...(await readLinked(container)).values()].filter((one) => one.default_price_list)
  const tree = groups.length || customers.length ? await readTree(client, "Customer Group") : null
  const listsOf = (group: string | null): (string | null)[] => {
    const levels = (tree?.get(group ?? "") ?? []).map((name) =>
      settings.group_price_lists.filter((one) => one.customer_group === name).map((one) => one.price_list),
    )
    return levels.find((lists) => lists.length) ?? [settings.price_list, ...settings.currency_price_lists]
  }
  return [
    ...groups
      .filter(({ name, default_price_list }) => !listsOf(name).includes(default_price_list))
      .map(({ name, default_price_list: list }) =>
        about(
          "Customer Group",
          name,
          `Its default price list is ${list}. To charge that online, add it under “Customer groups” in the settings.`,
        ),
      ),
    ...customers
      .filter(({ customer_group, default_price_list }) => !listsOf(customer_group).includes(default_price_list))
      .map(({ name, default_price_list: list }) =>
        about(
          "Customer",
          name,
          `Its own default price list is ${list}, and the shop goes by its group. Move it to a group that has this list.`,
        ),
      ),
  ]
}

export async function unusedPrices(site: Site): Promise<Entry[]> {
  const used = usedLists(site.settings)
  const own: Filter = ["price_list", "in", used]
  const lists = await site.client.list("Price List", named, {
    filters: [
      ["selling", "=", 1],
      ["enabled", "=", 1],
      ["name", "not in", [...used, "Medusa Orders", "Medusa Quotes"]],
    ],
  })
  const found = await Promise.all([
    counted(site, "Prices for one customer", ["Item Price"], [own, ["customer", "is", "set"]]),
    counted(site, "Prices for one batch", ["Item Price"], [own, ["batch_no", "is", "set"]]),
    counted(site, "Prices for a pack of several", ["Item Price"], [own, ["packing_unit", ">", 1]]),
    defaultLists(site),
  ])
  const others = lists.map(({ name }) => ({ title: `The price list ${name}`, doctype: "Price List", docname: name }))
  return [...found.flat(), ...others]
}
