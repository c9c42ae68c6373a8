import type { HttpTypes } from "@medusajs/types"

export type Country = { code: string; name: string; currency: string }

const names = new Intl.DisplayNames("en", { type: "region" })

export function countryName(code: string): string {
  return (/^[a-z]{2}$/i.test(code) && names.of(code.toUpperCase())) || code
}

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
