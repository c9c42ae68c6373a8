import type { MedusaContainer } from "@medusajs/framework/types"
import { list } from "./list"

export type TaxRegion = { id: string; country_code: string; has_provider: boolean }

type Row = { id: string; country_code: string; provider: { is_enabled: boolean } | null }

/** The countries' tax regions. A province has no provider of its own: it uses its country's. */
export async function readTaxRegions(container: MedusaContainer): Promise<TaxRegion[]> {
  const rows = await list<Row>(container, "tax_region", {
    fields: ["id", "country_code", "provider.is_enabled"],
    filters: { parent_id: null },
  })
  return rows.map(({ id, country_code, provider }) => ({ id, country_code, has_provider: !!provider?.is_enabled }))
}
