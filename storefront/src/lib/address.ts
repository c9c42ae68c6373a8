import { z } from "zod"

const TOO_LONG = "Use at most 200 characters."

function required(message: string): z.ZodString {
  return z.string(message).trim().min(1, message).max(200, TOO_LONG)
}

const optional = z.string().trim().max(200, TOO_LONG).default("")

/** What `AddressFields` sends. Some countries have no postal codes or provinces. */
export const addressSchema = z.object({
  first_name: required("Enter a first name."),
  last_name: required("Enter a last name."),
  company: optional,
  address_1: required("Enter a street and number."),
  address_2: optional,
  postal_code: optional,
  city: required("Enter a city."),
  province: optional,
  country_code: z.string("Choose a country.").regex(/^[a-z]{2}$/, "Choose a country."),
  phone: optional,
})

export type Address = z.output<typeof addressSchema>
/** An address as the backend returns it. */
export type StoredAddress = { [Field in keyof Address]?: string | null }

export function isSameAddress(one: StoredAddress, other: StoredAddress): boolean {
  return addressSchema.keyof().options.every((field) => (one[field] ?? "") === (other[field] ?? ""))
}
