import type { HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { deleteAddress, saveAddress } from "@/lib/account/actions/details"
import type { StoredAddress } from "@/lib/address"
import { ActionForm } from "../form/action-form"
import { AddressFields } from "../form/address-fields"
import { CheckboxField } from "../form/checkbox-field"
import { Button } from "../ui/button"
import { ButtonLink } from "../ui/shop-link"

type AddressFormProps = {
  address: StoredAddress & Partial<Pick<HttpTypes.StoreCustomerAddress, "id" | "is_default_shipping">>
}

export function AddressForm({ address }: AddressFormProps): ReactNode {
  const id = address.id && <input type="hidden" name="address_id" value={address.id} />
  return (
    <>
      <ActionForm action={saveAddress} className="flex flex-col gap-4">
        {id}
        <AddressFields address={address} />
        <CheckboxField
          name="is_default"
          label="Use as my default address"
          defaultChecked={address.is_default_shipping}
        />
        <div className="mt-2 flex flex-wrap gap-3">
          <Button type="submit">Save address</Button>
          <ButtonLink href="/account/addresses" variant="secondary">
            Cancel
          </ButtonLink>
        </div>
      </ActionForm>
      {id && (
        <details className="border-t pt-4 text-sm">
          <summary className="w-fit cursor-pointer py-2">Delete this address</summary>
          <ActionForm action={deleteAddress} className="mt-2 flex flex-wrap items-center gap-4">
            {id}
            <p className="text-shop-muted">This cannot be undone. Past orders keep their address.</p>
            <Button type="submit" variant="secondary" size="small">
              Yes, delete it
            </Button>
          </ActionForm>
        </details>
      )}
    </>
  )
}
