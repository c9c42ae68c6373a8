import { countryName } from "@helpers/country-name"
import type { HttpTypes } from "@medusajs/types"

export type Country = { code: string; name: string; currency: string }

export { countryName }

/** The countries that these regions sell to, by name. */
export function countriesOf(...regions: HttpTypes.StoreRegion[]): Country[] {
  return regions
    .flatMap(({ countries = [], currency_code }) =>
      countries.flatMap(({ iso_2: code }) =>
        code ? [{ code, name: countryName(code), currency: currency_code.toUpperCase() }] : [],
      ),
    )
    .sort((one, other) => one.name.localeCompare(other.name, "en"))
}
