import type { CartShipping, OpenCart } from "./read-cart"

/** Medusa drops such a method itself only while the cart has two or more. */
export function unneededShipping({ items, shipping_methods }: OpenCart): CartShipping[] {
  const profiles = items.filter((item) => item.requires_shipping).map((item) => item.product?.shipping_profile?.id)
  // An item without a profile, or a method without an option, may belong to any.
  const serves = ({ shipping_option }: CartShipping, profile?: string): boolean =>
    !profile || !shipping_option || shipping_option.shipping_profile_id === profile
  return shipping_methods.filter((method) => !profiles.some((profile) => serves(method, profile)))
}
