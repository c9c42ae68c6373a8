import type { HttpTypes } from "@medusajs/types"
import { countriesOf } from "../countries"
import { retrieveShop, type Shop } from "./shop"

type Region = HttpTypes.StoreRegion

export type Market = { countryCode: string; region: Region }

export async function listRegions(): Promise<Region[]> {
  return (await retrieveShop()).regions
}

function sellsTo(region: Region, countryCode: string | undefined): boolean {
  return region.countries?.some(({ iso_2 }) => iso_2 === countryCode) ?? false
}

/** Asks again before giving up, so that a region that was created a moment ago is found. */
async function pickRegion(pick: (shop: Shop) => Region | undefined): Promise<Region | undefined> {
  return pick(await retrieveShop()) ?? pick(await retrieveShop("afresh"))
}

export function findRegion(countryCode: string): Promise<Region | undefined> {
  return pickRegion(({ regions }) => regions.find((region) => sellsTo(region, countryCode)))
}

/** The country that the visitor chose before, or else the first of the store's default region. */
export async function defaultCountry(chosen?: string): Promise<string | undefined> {
  if (chosen && (await listRegions()).some((region) => sellsTo(region, chosen))) return chosen
  const region = await pickRegion(({ regions, default_region_id }) => {
    const open = regions.filter(({ countries }) => countries?.length)
    return open.find(({ id }) => id === default_region_id) ?? open[0]
  })
  return region && countriesOf(region)[0].code
}
