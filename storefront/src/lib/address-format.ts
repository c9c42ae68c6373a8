import "server-only"
import { countryCodes, countryData } from "@helpers/address/countries"
import { statesOf } from "@helpers/address/states"
import { type AddressFormat, ANY_COUNTRY, type AreaField } from "./area-fields"
import { countryName } from "./countries"

/** The other kinds, such as "state" and "prefecture", are their own labels. */
const LABELS: Record<string, string> = {
  postal: "Postal code",
  zip: "ZIP code",
  pin: "PIN code",
  post_town: "Town or city",
  do_si: "Province or city",
  village_township: "Village",
}

const labelOf = (kind: string): string => LABELS[kind] ?? kind[0].toUpperCase() + kind.slice(1)
const byLabel = (one: { label: string }, other: { label: string }): number => one.label.localeCompare(other.label, "en")

export function countryOptions(codes = countryCodes()): { value: string; label: string }[] {
  return codes.map((value) => ({ value, label: countryName(value) })).sort(byLabel)
}

/** The fields that a country's addresses have, in its order. */
export function addressFormat(country: string): AddressFormat {
  const data = countryData(country)
  if (!data) return ANY_COUNTRY
  const states = statesOf(country).map(({ code, name }) => ({ value: code, label: name }))
  const example = data.zipex?.split(",")[0]
  const fields: Record<string, Omit<AreaField, "required">> = {
    C: { name: "city", label: labelOf(data.locality_name_type) },
    S: {
      name: "province",
      label: labelOf(data.state_name_type),
      options: states.length ? states.sort(byLabel) : undefined,
    },
    Z: {
      name: "postal_code",
      label: labelOf(data.zip_name_type),
      example,
      isNumeric: /^\d+$/.test(example ?? "") && !/[A-Z]/.test(data.zip ?? ""),
    },
  }
  const format = data.lfmt ?? data.fmt
  // Japan's format takes the city as a part of the street, but carriers ask for it on its own.
  const keys = new Set((format.includes("%C") ? format : format.replace("%S", "%C%S")).match(/(?<=%)[CSZ]/g))
  return {
    // Medusa has no field for a part of a city.
    secondLine: `Apartment or ${format.includes("%D") ? labelOf(data.sublocality_name_type).toLowerCase() : "floor"}`,
    fields: [...keys].map((key) => ({ ...fields[key], required: data.require.includes(key) })),
  }
}

export function addressFormats(...countries: (string | null | undefined)[]): Record<string, AddressFormat> {
  return Object.fromEntries(countries.flatMap((country) => (country ? [[country, addressFormat(country)]] : [])))
}
