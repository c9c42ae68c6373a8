import { z } from "zod"

const TOO_LONG = "Use at most 200 characters."

function required(message: string): z.ZodString {
  return z.string(message).trim().min(1, message).max(200, TOO_LONG)
}

const optional = z.string().trim().max(200, TOO_LONG).default("")

/** Countries whose addresses have no postal code, or often go without one. */
const WITHOUT_POSTAL_CODES = new Set(
  `ae ag ao aw bf bi bj bo bq bs bw bz cd cf cg ci ck cm cw dj dm er fj ga gd gh gm gq gy hk ie jm ki km kn kp lc ly ml
  mo mr mw na nr nu pa qa rw sb sc sl so sr ss st sx sy td tg tk tl to tt tv tz ug vu ws ye zw`.split(/\s+/),
)

/** What `AddressFields` sends. */
export const addressSchema = z
  .object({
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
  .refine(({ postal_code, country_code }) => postal_code !== "" || WITHOUT_POSTAL_CODES.has(country_code), {
    path: ["postal_code"],
    error: "Enter a postal code.",
  })

export type Address = z.output<typeof addressSchema>
/** An address as the backend returns it. */
export type StoredAddress = { [Field in keyof Address]?: string | null }

export function isSameAddress(one: StoredAddress, other: StoredAddress): boolean {
  return addressSchema.keyof().options.every((field) => (one[field] ?? "") === (other[field] ?? ""))
}
