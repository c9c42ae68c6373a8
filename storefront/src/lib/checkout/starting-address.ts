import type { HttpTypes } from "@medusajs/types"
import type { StoredAddress } from "../address"

type Saved = HttpTypes.StoreCustomerAddress

type Sources = {
  /** What the cart has, the best first. */
  entered: (StoredAddress | null | undefined)[]
  customer: HttpTypes.StoreCustomer | null
  /** The countries that the address may be in. Default: any. */
  countries?: string[]
  countryCode: string
  savedId?: string
}

/** The chosen saved address, else what the cart has, else the customer's usual one, else just their name. */
export function startingAddress({ entered, customer, countries, countryCode, savedId }: Sources): {
  address: StoredAddress & { id?: string }
  saved: Saved[]
} {
  const fits = (address: StoredAddress): boolean =>
    Boolean(address.country_code) && (countries?.includes(address.country_code!) ?? true)
  const saved = (customer?.addresses ?? []).filter(fits)
  const typed = entered.filter((address) => address !== null && address !== undefined).filter(fits)
  const blank = { first_name: customer?.first_name, last_name: customer?.last_name, phone: customer?.phone }
  const address =
    saved.find(({ id }) => id === savedId) ??
    typed.find(({ address_1 }) => address_1) ??
    saved.find((each) => (countries ? each.is_default_shipping : each.is_default_billing)) ??
    saved.find((each) => each.is_default_shipping) ??
    saved.at(0) ??
    typed.find(({ first_name, postal_code, province }) => first_name || postal_code || province)
  return { address: address ?? { ...blank, country_code: typed.at(0)?.country_code ?? countryCode }, saved }
}
