import type { HttpTypes } from "@medusajs/types"
import { listAll } from "../backend"
import { countriesOf } from "../countries"
import { findRemembered, remember } from "../remember"
import { retrieveShop } from "./shop"

type Region = HttpTypes.StoreRegion

export type Market = { countryCode: string; region: Region }

export function listRegions(maxAgeMs?: number): Promise<Region[]> {
  const query = { fields: "id,name,currency_code,*countries", order: "id" }
  return remember("regions", () => listAll<"regions", Region>("/store/regions", "regions", { query }), maxAgeMs)
}

function sellsTo(region: Region, countryCode: string | undefined): boolean {
  return region.countries?.some(({ iso_2 }) => iso_2 === countryCode) ?? false
}

export function findRegion(countryCode: string): Promise<Region | undefined> {
  return findRemembered(listRegions, (regions) => regions.find((region) => sellsTo(region, countryCode)))
}

/** The country that the visitor chose before, or else the first of the store's default region. */
export async function defaultCountry(chosen?: string): Promise<string | undefined> {
  if (chosen && (await listRegions()).some((region) => sellsTo(region, chosen))) return chosen
  const shop = await retrieveShop()
  const region = await findRemembered(listRegions, (regions) => {
    const open = regions.filter(({ countries }) => countries?.length)
    return open.find(({ id }) => id === shop.default_region_id) ?? open[0]
  })
  return region && countriesOf(region)[0].code
}
