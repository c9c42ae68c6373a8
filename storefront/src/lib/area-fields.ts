/** One of the fields that differ from country to country. */
export type AreaField = {
  name: "city" | "province" | "postal_code"
  label: string
  required: boolean
  options?: { value: string; label: string }[]
  example?: string
  isNumeric?: boolean
}

/** All that a browser gets of a country's data. */
export type AddressFormat = { secondLine: string; fields: AreaField[] }

/** For a country whose own format is not at hand. The server still checks the address by its country. */
export const ANY_COUNTRY: AddressFormat = {
  secondLine: "Apartment or floor",
  fields: [
    { name: "city", label: "City", required: true },
    { name: "province", label: "State or province", required: false },
    { name: "postal_code", label: "Postal code", required: false },
  ],
}
