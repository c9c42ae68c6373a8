import { z } from "@medusajs/framework/zod"
import { ErpnextError, isErpnextError } from "../client/error"
import { named } from "../client/fields"
import type { TaxTemplate } from "./plan/to-item-rows"
import type { Sync } from "./resolve"

type Doc = Record<string, unknown>

export const SHIPPING_ITEM = "MEDUSA-SHIPPING"
/** No item has a template in this category, so ERPNext leaves the templates on the shop's rows alone. */
const TAX_CATEGORY = "Medusa"

/** Makes a record that the connector needs, unless it is there. The merchant's changes to it are kept. */
async function ensure<Schema extends z.ZodType>(
  { client }: Sync,
  [doctype, name]: [string, string],
  schema: Schema,
  build: () => Doc | Promise<Doc>,
): Promise<z.output<Schema>> {
  const found = await client.get(doctype, name, schema)
  if (found) return found
  try {
    return await client.insert(doctype, await build(), schema)
  } catch (error) {
    const rivals = isErpnextError(error) && error.status && (await client.get(doctype, name, schema))
    if (rivals) return rivals
    throw error
  }
}

function needSetting(value: string | null, what: string): string {
  if (value) return value
  throw new ErpnextError(`No ${what} is chosen for orders and quotes.`, {
    advice: "Choose one in the settings on the ERPNext page, then retry.",
  })
}

export async function ensureShippingItem(sync: Sync): Promise<void> {
  await ensure(sync, ["Item", SHIPPING_ITEM], named, async () => {
    const groups = await sync.client.list("Item Group", named, {
      or_filters: [
        ["name", "=", "Services"],
        ["parent_item_group", "is", "not set"],
      ],
      order_by: "is_group asc",
    })
    return { item_code: SHIPPING_ITEM, item_name: "Shipping", item_group: groups[0]?.name, is_stock_item: 0 }
  })
}

export type Masters = { header: Doc; templates: TaxTemplate[]; taxAccount: string }

const companyRow = z.object({ abbr: z.string(), default_currency: z.string() })
const templateDoc = named.extend({ taxes: z.array(z.object({ tax_type: z.string() })).min(1) })

/**
 * The header fields and tax templates of a document. It gets a price list of its own because ERPNext can write a
 * document's rates into its list, from where a discounted or negotiated price would reach the catalogue.
 */
export async function ensureMasters(sync: Sync, priceList: string, taxRates: number[]): Promise<Masters> {
  const company = needSetting(sync.settings.company, "company")
  const taxAccount = needSetting(sync.settings.tax_account, "tax account")
  const [found] = await sync.client.list("Company", companyRow, { filters: [["name", "=", company]] })
  const abbr = needSetting(found?.abbr ?? null, "existing company")

  const list = { price_list_name: priceList, currency: found.default_currency, selling: 1, enabled: 1 }
  await ensure(sync, ["Price List", priceList], named, () => list)
  await ensure(sync, ["Tax Category", TAX_CATEGORY], named, () => ({ title: TAX_CATEGORY }))
  const templates: TaxTemplate[] = []
  for (const rate of new Set(taxRates.filter(Boolean))) {
    const title = `Medusa ${rate}%`
    const { name, taxes } = await ensure(sync, ["Item Tax Template", `${title} - ${abbr}`], templateDoc, () => ({
      title,
      company,
      taxes: [{ tax_type: taxAccount, tax_rate: rate }],
    }))
    templates.push({ name, rate, account: taxes[0].tax_type })
  }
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
