import type { MedusaContainer, TaxRateDTO, TaxRegionDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../client/client"
import { text } from "../client/fields"

export type ShopTaxRegion = Pick<TaxRegionDTO, "id" | "country_code" | "province_code"> & { rates: TaxRateDTO[] }

/** The rates that the sync made for ERPNext's Item Tax Templates have this in their code. */
export const OWN_RATE = "erpnext-"

export async function readTaxRegions(container: MedusaContainer): Promise<ShopTaxRegion[]> {
  const taxes = container.resolve(Modules.TAX)
  const [regions, rates] = await Promise.all([taxes.listTaxRegions({}), taxes.listTaxRates({})])
  return regions.map(({ id, country_code, province_code }) => ({
    ...{ id, country_code, province_code },
    rates: rates.filter((rate) => rate.tax_region_id === id),
  }))
}

export const defaultRateOf = ({ rates }: ShopTaxRegion): number => rates.find((rate) => rate.is_default)?.rate ?? 0

/** The tax region of the company's own country, where its Item Tax Templates apply. */
export async function findHomeRegion(
  client: ErpnextClient,
  company: string,
  regions: ShopTaxRegion[],
): Promise<ShopTaxRegion | undefined> {
  const [own] = await client.list("Company", z.object({ country: text }), { filters: [["name", "=", company]] })
  const [found] = await client.list("Country", z.object({ code: text }), {
    filters: [["name", "=", own?.country ?? ""]],
  })
  return regions.find((region) => !region.province_code && region.country_code === found?.code?.toLowerCase())
}
