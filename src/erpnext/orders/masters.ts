import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../client/error"
import { named, text } from "../client/fields"
import type { Sync } from "../resolve"
import { ensure } from "./ensure"
import type { TaxTemplate } from "./plan/to-item-rows"
import { ensureTaxTemplates } from "./tax-templates"

type Doc = Record<string, unknown>

export const SHIPPING_ITEM = "MEDUSA-SHIPPING"
export const ADJUSTMENT_ITEM = "MEDUSA-ADJUSTMENT"
/** No item has a template in this category, so ERPNext leaves the templates on the shop's rows alone. */
const TAX_CATEGORY = "Medusa"

function needSetting(value: string | null, what: string): string {
  if (value) return value
  throw new ErpnextError(`No ${what} is chosen for orders and quotes.`, {
    advice: "Choose one in the settings on the ERPNext page, then retry.",
  })
}

async function ensureServiceItem(sync: Sync, item_code: string, item_name: string): Promise<void> {
  await ensure(sync, ["Item", item_code], named, async () => {
    const groups = await sync.client.list("Item Group", named, {
      or_filters: [
        ["name", "=", "Services"],
        ["parent_item_group", "is", "not set"],
      ],
      order_by: "is_group asc",
    })
    return { item_code, item_name, item_group: groups[0]?.name, is_stock_item: 0 }
  })
}

export const ensureShippingItem = (sync: Sync): Promise<void> => ensureServiceItem(sync, SHIPPING_ITEM, "Shipping")

export const ensureAdjustmentItem = (sync: Sync): Promise<void> =>
  ensureServiceItem(sync, ADJUSTMENT_ITEM, "Price adjustment")

export type Masters = { header: Doc; templates: TaxTemplate[]; taxAccount: string }

const companyRow = z.object({ abbr: z.string(), default_currency: z.string() })

/** On a site without a default selling price list, ERPNext makes a new one the default, for the staff's orders too. */
async function ensurePriceList(sync: Sync, name: string, currency: string): Promise<void> {
  const SETTINGS = "Selling Settings"
  let isNew = false
  await ensure(sync, ["Price List", name], named, () => {
    isNew = true
    return { price_list_name: name, currency, selling: 1, enabled: 1 }
  })
  const settings = isNew ? await sync.client.get(SETTINGS, SETTINGS, z.object({ selling_price_list: text })) : null
  if (settings?.selling_price_list !== name) return
  await sync.client.update(SETTINGS, SETTINGS, { selling_price_list: "" }, z.unknown(), { repeatable: true })
}

/**
 * The header fields and tax templates of a document. It gets a price list of its own because ERPNext can write a
 * document's rates into its list, from where a discounted or negotiated price would reach the catalogue.
 */
export async function ensureMasters(sync: Sync, priceList: string, taxRates: number[]): Promise<Masters> {
  const company = needSetting(sync.settings.company, "company")
  const taxAccount = needSetting(sync.settings.tax_account, "tax account")
  const [found] = await sync.client.list("Company", companyRow, { filters: [["name", "=", company]] })
  const abbr = needSetting(found?.abbr ?? null, "existing company")

  const templates = await ensureTaxTemplates(sync, { company, abbr }, taxRates)
  await ensurePriceList(sync, priceList, found.default_currency)
  await ensure(sync, ["Tax Category", TAX_CATEGORY], named, () => ({ title: TAX_CATEGORY }))
  const header = {
    company,
    selling_price_list: priceList,
    tax_category: TAX_CATEGORY,
    ignore_pricing_rule: 1,
    disable_rounded_total: 1,
    from_ecommerce: 1,
  }
  return { header, templates, taxAccount }
}
