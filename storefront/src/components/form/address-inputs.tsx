"use client"

import { type ReactNode, use, useEffect, useRef, useState } from "react"
import type { Address } from "@/lib/address"
import { type AddressFormat, ANY_COUNTRY, type AreaField } from "@/lib/area-fields"
import { Field } from "./field"
import { FormContext } from "./form-context"
import { SelectField } from "./select-field"
import { useAddressFormat } from "./use-address-format"

export type AddressInputsProps = {
  group?: "shipping" | "billing"
  address: Address
  countries: { value: string; label: string }[]
  formats: Record<string, AddressFormat>
}

const TOKENS: Record<keyof Address, string> = {
  first_name: "given-name",
  last_name: "family-name",
  company: "organization",
  address_1: "address-line1",
  address_2: "address-line2",
  city: "address-level2",
  province: "address-level1",
  postal_code: "postal-code",
  country_code: "country",
  phone: "tel",
}

/** The fields follow the chosen country, and keep what is typed in those that stay. */
export function AddressInputs({ group, countries, formats, ...props }: AddressInputsProps): ReactNode {
  // The page is drawn again while the shopper types, with an address that is behind theirs.
  const [address] = useState(props.address)
  const nameOf = (field: keyof Address): string => (group ? `${group}.${field}` : field)
  const sent = use(FormContext).values?.[nameOf("country_code")]
  const [country, setCountry] = useState(countries.find(({ value }) => value === sent)?.value ?? address.country_code)
  const { secondLine, fields } = useAddressFormat(country, formats)
  const host = useRef<HTMLDivElement>(null)
  // The country can be changed before this script has loaded.
  useEffect(() => setCountry(host.current!.querySelector("select")!.value), [])

  const bind = (field: keyof Address): { name: string; defaultValue: string; autoComplete: string } => ({
    name: nameOf(field),
    defaultValue: field === "province" && country !== address.country_code ? "" : address[field],
    autoComplete: group ? `${group} ${TOKENS[field]}` : TOKENS[field],
  })
  // A stored state stays in view although its country uses none, or saving would drop it unseen.
  const isKept = ({ name }: AreaField): boolean =>
    name === "province" && bind(name).defaultValue !== "" && fields.every((field) => field.name !== name)

  return (
    <div ref={host} className="grid grid-cols-2 gap-4">
      <SelectField
        label="Country"
        options={countries}
        onChange={({ target }) => setCountry(target.value)}
        className="col-span-full"
        {...bind("country_code")}
      />
      <Field label="First name" {...bind("first_name")} />
      <Field label="Last name" {...bind("last_name")} />
      <Field label="Street and number" className="col-span-full" {...bind("address_1")} />
      <Field label={secondLine} optional className="max-sm:col-span-full" {...bind("address_2")} />
      <Field label="Company" optional className="max-sm:col-span-full" {...bind("company")} />
      <div className="col-span-full grid gap-4 empty:hidden sm:auto-cols-fr sm:grid-flow-col">
        {[...fields, ...ANY_COUNTRY.fields.filter(isKept)].map(({ name, label, required, options, isNumeric }) =>
          options ? (
            <SelectField
              key={options[0].value}
              label={label}
              optional={!required}
              options={[{ value: "", label: "Choose…" }, ...options]}
              {...bind(name)}
            />
          ) : (
            <Field
              key={name}
              label={label}
              optional={!required}
              inputMode={isNumeric ? "numeric" : undefined}
              {...bind(name)}
            />
          ),
        )}
      </div>
      <Field label="Phone" type="tel" optional className="col-span-full" {...bind("phone")} />
    </div>
  )
}
