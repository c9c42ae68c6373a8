import type { PrintableAddress } from "./address/lines"

export type PickupLocation = {
  id: string
  name: string
  address: (PrintableAddress & { phone?: string | null }) | null
}

/** An entry of `GET /store/checkout/carts/:id/pickups`. */
export type Pickup = {
  shipping_option_id: string
  location: PickupLocation
  /** The titles of the items that the location has too few of. */
  missing: string[]
}
