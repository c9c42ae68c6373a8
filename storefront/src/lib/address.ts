import { countryData } from "@helpers/address/countries"
import { findState, printedProvince } from "@helpers/address/states"
import { ADDRESS_FIELDS } from "@helpers/address-fields"
import { z } from "zod"
import { addressFormat } from "./address-format"
import type { AreaField } from "./area-fields"
import { countryName } from "./countries"

export { ADDRESS_FIELDS }

export type Address = Record<(typeof ADDRESS_FIELDS)[number], string>
/** An address as the backend returns it. */
export type StoredAddress = { [Field in keyof Address]?: string | null }

export const MAX_LENGTH = 200

/** With every field, the state as its code and the postal code as its country writes it. It may still be invalid. */
export function tidyAddress(stored: StoredAddress): Address {
  const address = Object.fromEntries(ADDRESS_FIELDS.map((field) => [field, stored[field]?.trim() ?? ""])) as Address
  const country = address.country_code.toLowerCase()
  const prefix = countryData(country)?.postprefix ?? ""
  const postal = address.postal_code.normalize("NFKC").toUpperCase().replace(/\s+/g, " ")
  // The list of states can still be that of the country which was chosen before.
  const isForeign = findState(address.province.slice(0, 2), address.province)?.code === address.province
  const hasCity = addressFormat(country).fields.some(({ name }) => name === "city")
  return {
    ...address,
    country_code: country,
    city: address.city || (hasCity ? "" : countryName(country)),
    province: findState(country, address.province)?.code ?? (isForeign ? "" : address.province),
    postal_code: postal.startsWith(prefix) ? postal.slice(prefix.length).trim() : postal,
  }
}

function problemOf({ name, label, required, options, example }: AreaField, address: Address): string | undefined {
  const value = address[name]
  const noun = /^(?:ZIP|PIN|Eircode)/.test(label) ? label : label.toLowerCase()
  const one = `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`
  if (!value && !required) return undefined
  if (options) return options.some((option) => option.value === value) ? undefined : `Choose ${one}.`
  if (!value) return `Enter ${one}.`
  const pattern = name === "postal_code" && countryData(address.country_code)?.zip
  if (!pattern || new RegExp(`^(?:${pattern})$`).test(value)) return undefined
  return example ? `Enter ${one} such as ${example}.` : `Check the ${noun}.`
}

function problemsOf(address: Address): Partial<Address> {
  const { fields } = addressFormat(address.country_code)
  return {
    first_name: address.first_name ? undefined : "Enter a first name.",
    last_name: address.last_name ? undefined : "Enter a last name.",
    address_1: address.address_1 ? undefined : "Enter a street and number.",
    country_code: countryData(address.country_code) ? undefined : "Choose a country.",
    ...Object.fromEntries(fields.map((field) => [field.name, problemOf(field, address)])),
  }
}

const text = z.string().max(MAX_LENGTH, `Use at most ${MAX_LENGTH} characters.`).default("")

/** What `AddressFields` sends, checked by the rules of its country. */
export const addressSchema = z
  .object(Object.fromEntries(ADDRESS_FIELDS.map((field) => [field, text])) as Record<keyof Address, typeof text>)
  .overwrite(tidyAddress)
  .superRefine((address, context) => {
    for (const [field, message] of Object.entries(problemsOf(address)))
      if (message) context.addIssue({ code: "custom", path: [field], message })
  })

/** With "NY" for `us-ny`, because Medusa's admin and carriers' labels show a province as it is stored. */
export function withPrintedState(address: Address): Address {
  return { ...address, province: printedProvince(address.country_code, address.province) }
}

export function isSameAddress(one: StoredAddress, other: StoredAddress): boolean {
  return ADDRESS_FIELDS.every((field) => (one[field] ?? "") === (other[field] ?? ""))
}
