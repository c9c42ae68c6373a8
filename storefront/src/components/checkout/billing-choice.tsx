import type { ReactNode } from "react"
import { isSameAddress, type StoredAddress, tidyAddress } from "@/lib/address"
import { AddressFields } from "../form/address-fields"
import { CheckboxField } from "../form/checkbox-field"

export function BillingChoice({ billing, shipping }: { billing?: StoredAddress; shipping: StoredAddress }): ReactNode {
  const isApart = Boolean(billing?.address_1) && !isSameAddress(tidyAddress(billing!), tidyAddress(shipping))
  return (
    <div className="group space-y-4">
      <CheckboxField name="same-billing" label="Bill to the same address" defaultChecked={!isApart} />
      <fieldset className="min-w-0 group-has-[[name=same-billing]:checked]:hidden">
        <legend className="font-heading mb-4 text-lg font-medium">Billing address</legend>
        <AddressFields group="billing" address={isApart ? billing! : { country_code: shipping.country_code }} />
      </fieldset>
    </div>
  )
}
