import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../../client/client"
import { ErpnextError, ifDenied } from "../../client/error"
import { check, text } from "../../client/fields"
import { type SiteClock, siteDay } from "../../client/site-time"
import { clientOf, erpnextOf } from "../../resolve"
import { keptStock } from "../../stock/safety-stock"
import { readWarehouses, sellingWarehouses } from "../../stock/warehouses"
import { requireDestination } from "../destination"
import type { TriedPictures } from "../pictures/copy-pictures"
import type { Rules } from "../plan/types"
import { readPricing } from "../pricing/read-pricing"
import { readSource } from "../source/read-source"
import type { Source } from "../source/types"
import { type Abilities, probeAbilities } from "./abilities"
import { readTaxRules } from "./taxes"

/** What every batch of one sync needs to know. */
export type SyncContext = {
  container: MedusaContainer
  client: ErpnextClient
  clock: SiteClock
  source: Source
  rules: Rules
  priceList: { name: string; modified: string }
  abilities: Abilities
  /** Whatever bears on every product and sends no webhook. When it changes, everything is read again. */
  siteSettings: unknown[]
  dryRun: boolean
  isRun: boolean
  /** In the sync that follows their download. */
  triedPictures?: TriedPictures
}

const UNKNOWN = "unknown" as const

const priceListRow = z.object({ name: z.string(), modified: z.string(), currency: z.string(), enabled: check })

async function readPriceList(client: ErpnextClient, name: string): Promise<z.output<typeof priceListRow>> {
  const [list] = await client.list("Price List", priceListRow, { filters: [["name", "=", name]] })
  if (list?.enabled) return list
  throw new ErpnextError(`The price list "${name}" ${list ? "is disabled" : "does not exist"} in ERPNext.`, {
    advice: "Choose another one in the ERPNext settings.",
  })
}

/** A run asks ERPNext what the API user may do, instead of going by its last answer. */
export async function readContext(
  container: MedusaContainer,
  { dryRun = false, isRun = false } = {},
): Promise<SyncContext> {
  const erpnext = erpnextOf(container)
  const client = await clientOf(container)
  const clock = await client.clock()
  const settings = await requireDestination(container)
  const known = isRun ? null : await erpnext.getValue<Abilities>("abilities")
  const [source, abilities, priceList, warehouses, countries, taxes] = await Promise.all([
    readSource({ container, client, settings }),
    known ?? probeAbilities(client),
    readPriceList(client, settings.price_list),
    readWarehouses(client),
    client.list("Country", z.object({ name: z.string(), code: text })),
    settings.company
      ? readTaxRules(container, client, settings.company, settings.item_taxes).catch(ifDenied(UNKNOWN))
      : UNKNOWN,
  ])
  const pricing = await readPricing(client, settings, priceList.currency, siteDay(clock))
  if (!known) await erpnext.setValue("abilities", abilities)
  const usesWebsiteItems = source.doctype === "Website Item"
  if (isRun && usesWebsiteItems && abilities.lacksWebshop) {
    throw new ErpnextError("This site has no Website Items.", {
      advice: "Install Frappe's webshop app on it, or take the products from Items in the ERPNext settings.",
    })
  }
  const { sales_units, item_details, unshipped_services, item_fields, safety_stock, item_safety_stock } = settings
  const follows = { sales_units, item_details, unshipped_services, item_fields, safety_stock, item_safety_stock }

  const unknown = settings.warehouses.find((chosen) => !warehouses.some(({ name }) => name === chosen))
  if (unknown) {
    throw new ErpnextError(`The warehouse "${unknown}" does not exist in ERPNext.`, {
      advice: "Choose the warehouses again in the ERPNext settings.",
    })
  }
  return {
    container,
    client,
    clock,
    source,
    priceList,
    dryRun,
    isRun,
    siteSettings: [
      source.choice,
      follows,
      priceList,
      warehouses,
      settings.warehouses,
      settings.damaged_warehouse,
      settings.company,
      taxes,
      pricing,
    ],
    abilities: settings.write_back ? abilities : { ...abilities, writable: [] },
    rules: {
      today: siteDay(clock),
      countryCodes: new Map(countries.map(({ name, code }) => [name, code?.toUpperCase() ?? null])),
      warehousesOf: sellingWarehouses(warehouses, settings),
      usesWebsiteItems,
      keptOf: keptStock(settings),
      follows,
      taxes,
      pricing,
      shop: {
        timeZone: clock.timeZone,
        currency: priceList.currency.toLowerCase(),
        discountable: settings.discountable,
        channel: settings.sales_channel_id,
        location: settings.stock_location_id,
        profile: settings.shipping_profile_id,
      },
    },
  }
}
