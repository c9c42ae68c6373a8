import { countryName } from "../country-name"
import { countryData } from "./countries"
import { findState } from "./states"

type Field = "first_name" | "last_name" | "company" | "address_1" | "address_2" | "city" | "province" | "postal_code"
export type PrintableAddress = { [Name in Field | "country_code"]?: string | null }

const UNKNOWN_COUNTRY = "%N%n%O%n%A%n%C %S %Z"
const OTHER_SCRIPT = /(?!\p{Script=Latin})\p{L}/u

const joined = (parts: (string | null | undefined)[], separator: string): string =>
  parts.flatMap((part) => part?.trim() || []).join(separator)

/** Fills in one line of a format such as `%C, %S %Z`. The text before a missing field goes with it. */
function fill(format: string, values: Record<string, string>): string {
  let line = ""
  for (const { 1: before, 2: field, index } of format.matchAll(/([^%]*)%([A-Z])/g)) {
    const value = values[field]
    if (!value) continue
    if (line) line += (before || " ") + value
    else line = index === 0 && !value.startsWith(before) ? before + value : value
  }
  return line
}

/**
 * An address as its country prints it, ending with the country's name: `["Test Buyer", "1 Main St", "Los Angeles, CA
 * 90001", "United States"]`. An incomplete or invalid address prints what it has. The phone number is left out.
 */
export function addressLines(address: PrintableAddress): string[] {
  const data = countryData(address.country_code)
  const country = address.country_code ? countryName(address.country_code) : ""
  const isLocal = OTHER_SCRIPT.test(joined([address.address_1, address.city], ""))
  const format = (isLocal ? data?.fmt : (data?.lfmt ?? data?.fmt)) ?? UNKNOWN_COUNTRY
  const state = findState(address.country_code, address.province)
  const city = address.city?.trim() ?? ""
  // Japan's format takes the city as a part of the street, and Singapore's needs none.
  const looseCity = format.includes("%C") || city === country ? "" : city
  const street = [address.address_1, address.address_2]
  const values: Record<string, string> = {
    N: joined([address.first_name, address.last_name], " "),
    O: address.company?.trim() ?? "",
    A: joined(isLocal ? [looseCity, ...street] : [...street, looseCity], "\n"),
    C: city,
    S: (isLocal && data?.lfmt ? state?.localName : state?.printed) ?? address.province?.trim() ?? "",
    Z: address.postal_code?.trim() ?? "",
  }
  const unplaced = ["S", "Z"].filter((field) => !format.includes(`%${field}`)).map((field) => values[field])
  const lines = format.split("%n").flatMap((line) => fill(line, values).split("\n"))
  return [...lines, ...unplaced, country].filter(Boolean)
}
