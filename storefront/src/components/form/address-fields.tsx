import type { ReactNode } from "react"
import type { Address, StoredAddress } from "@/lib/address"
import type { Country } from "@/lib/countries"
import { Field } from "./field"
import { SelectField } from "./select-field"

type AddressFieldsProps = {
  /** With `shipping`, fields are named `shipping.city` and so on. */
  group?: "shipping" | "billing"
  address?: StoredAddress | null
  countries: Country[]
}

/** The fields that `addressSchema` reads. */
export function AddressFields({ group, address, countries }: AddressFieldsProps): ReactNode {
  const bind = (
    field: keyof Address,
    fill: string,
  ): { name: string; defaultValue?: string | null; autoComplete: string } => ({
    name: group ? `${group}.${field}` : field,
    defaultValue: address?.[field],
    autoComplete: group ? `${group} ${fill}` : fill,
  })
  const options = countries.map(({ code, name }) => ({ value: code, label: name }))
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field label="First name" {...bind("first_name", "given-name")} />
      <Field label="Last name" {...bind("last_name", "family-name")} />
      <Field label="Street and number" {...bind("address_1", "address-line1")} />
      <Field label="Apartment or floor" optional {...bind("address_2", "address-line2")} />
      <Field label="Postal code" {...bind("postal_code", "postal-code")} />
      <Field label="City" {...bind("city", "address-level2")} />
      <SelectField label="Country" options={options} {...bind("country_code", "country")} />
      <Field label="State or province" optional {...bind("province", "address-level1")} />
      <Field label="Company" optional {...bind("company", "organization")} />
      <Field label="Phone" type="tel" optional {...bind("phone", "tel")} />
    </div>
  )
}
