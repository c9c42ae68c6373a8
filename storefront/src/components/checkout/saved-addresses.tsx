"use client"

import { type ReactNode, use, useState } from "react"
import type { Address } from "@/lib/address"
import { AddressInputs, type AddressInputsProps } from "../form/address-inputs"
import { FormContext } from "../form/form-context"
import { SelectField } from "../form/select-field"

type SavedAddressesProps = AddressInputsProps & {
  saved: { value: string; label: string; address: Address }[]
  /** The one that the fields start with. */
  savedId: string
}

/** An address's fields, under a list of the customer's own that fills them in. */
export function SavedAddresses({ saved, savedId, ...inputs }: SavedAddressesProps): ReactNode {
  const state = use(FormContext)
  const [firstId] = useState(savedId)
  const [picked, setPicked] = useState<{ id: string }>()
  const { country_code } = inputs.address
  const blank = {
    ...Object.fromEntries(Object.keys(inputs.address).map((field) => [field, ""])),
    country_code,
  } as Address
  const address = picked ? (saved.find(({ value }) => value === picked.id)?.address ?? blank) : inputs.address
  return (
    <>
      {saved.length > 0 && (
        <SelectField
          name="saved-address"
          label="Saved addresses"
          defaultValue={firstId}
          options={[...saved, { value: "", label: "Use another address" }]}
          onChange={({ target }) => setPicked({ id: target.value })}
          className="noscript:hidden"
        />
      )}
      <FormContext value={picked ? { fieldErrors: state.fieldErrors } : state}>
        <AddressInputs key={picked?.id} {...inputs} address={address} />
      </FormContext>
    </>
  )
}
