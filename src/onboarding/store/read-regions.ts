import type { MedusaContainer } from "@medusajs/framework/types"
import { list, present } from "./list"

export type Country = { iso_2: string; display_name: string }

export type Region = {
  id: string
  name: string
  currency_code: string
  countries: Country[]
  /** Only the providers that are still installed. */
  payment_providers: { id: string; is_enabled: boolean }[]
}

export async function readRegions(container: MedusaContainer): Promise<Region[]> {
  const regions = await list<Region>(container, "region", {
    fields: [
      "id",
      "name",
      "currency_code",
      "countries.iso_2",
      "countries.display_name",
      "payment_providers.id",
      "payment_providers.is_enabled",
    ],
  })
  return regions.map((region) => ({
    ...region,
    countries: present(region.countries).toSorted((a, b) => a.iso_2.localeCompare(b.iso_2)),
    payment_providers: present(region.payment_providers).filter((provider) => provider.is_enabled),
  }))
}
