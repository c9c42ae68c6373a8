import type { HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { saveAddress } from "@/lib/actions/checkout"
import { isSameAddress, type StoredAddress } from "@/lib/address"
import { countriesOf } from "@/lib/countries"
import type { Cart } from "@/lib/data/cart"
import { retrieveCustomer } from "@/lib/data/customer"
import { getMarket } from "@/lib/visit"
import { ActionForm } from "../form/action-form"
import { AddressFields } from "../form/address-fields"
import { CheckboxField } from "../form/checkbox-field"
import { Field } from "../form/field"
import { Button } from "../ui/button"
import { ShopLink } from "../ui/shop-link"

/** The chosen saved address, else what the cart has, else the customer's usual one, else just their name. */
function startingAddress(
  cart: Cart,
  saved: HttpTypes.StoreCustomerAddress[],
  savedId?: string,
): StoredAddress | undefined {
  const typed = cart.shipping_address?.address_1 ? cart.shipping_address : undefined
  return (
    saved.find(({ id }) => id === savedId) ?? typed ?? saved.find((each) => each.is_default_shipping) ?? saved.at(0)
  )
}

export async function AddressStep({ cart, savedId }: { cart: Cart; savedId?: string }): Promise<ReactNode> {
  const [{ region, countryCode }, customer] = await Promise.all([getMarket(), retrieveCustomer()])
  const countries = countriesOf(region)
  const saved = (customer?.addresses ?? []).filter(({ country_code }) =>
    countries.some(({ code }) => code === country_code),
  )
  const blank = {
    first_name: customer?.first_name,
    last_name: customer?.last_name,
    phone: customer?.phone,
    country_code: countryCode,
  }
  const billing = cart.billing_address?.address_1 ? cart.billing_address : undefined
  const isBilledApart = billing && !isSameAddress(billing, cart.shipping_address ?? {})

  return (
    <ActionForm action={saveAddress} className="group flex flex-col gap-4">
      {!customer && (
        <p className="text-shop-muted text-sm">
          Have an account?{" "}
          <ShopLink href={`/account/sign-in?return_to=/${countryCode}/checkout`} className="text-link text-shop-accent">
            Sign in
          </ShopLink>
        </p>
      )}
      <Field
        name="email"
        label="Email"
        type="email"
        autoComplete="email"
        defaultValue={cart.email ?? customer?.email}
      />
      {saved.length > 1 && (
        <nav aria-label="Saved addresses" className="flex flex-wrap gap-x-4 text-sm">
          <span className="text-shop-muted py-1">Use a saved address:</span>
          {saved.map(({ id, address_1, city }) => (
            <ShopLink key={id} href={`/checkout?step=address&saved=${id}`} className="text-link py-1">
              {address_1}, {city}
            </ShopLink>
          ))}
        </nav>
      )}
      <fieldset>
        <legend className="sr-only">Shipping address</legend>
        <AddressFields
          group="shipping"
          address={startingAddress(cart, saved, savedId) ?? blank}
          countries={countries}
        />
      </fieldset>
      <CheckboxField name="same-billing" label="Bill to the same address" defaultChecked={!isBilledApart} />
      <fieldset className="group-has-[[name=same-billing]:checked]:hidden">
        <legend className="font-heading mb-4 text-lg font-medium">Billing address</legend>
        <AddressFields
          group="billing"
          address={isBilledApart ? billing : { country_code: countryCode }}
          countries={countries}
        />
      </fieldset>
      <Button type="submit" className="mt-2 max-sm:w-full">
        Continue to delivery
      </Button>
    </ActionForm>
  )
}
