import type { ReactNode } from "react"
import { type StoredAddress, tidyAddress } from "@/lib/address"
import { addressFormats, countryOptions } from "@/lib/address-format"
import { AddressInputs } from "./address-inputs"

type AddressFieldsProps = {
  /** With `shipping`, fields are named `shipping.city` and so on. */
  group?: "shipping" | "billing"
  address: StoredAddress
  /** Their codes. Default: every country. */
  countries?: string[]
}

/** The fields that `addressSchema` reads. */
export function AddressFields({ group, address, countries }: AddressFieldsProps): ReactNode {
  const tidy = tidyAddress(address)
  return (
    <AddressInputs
      group={group}
      address={tidy}
      countries={countryOptions(countries)}
      formats={addressFormats(tidy.country_code)}
    />
  )
}
