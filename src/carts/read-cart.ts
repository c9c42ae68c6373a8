import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import type { Adjustment, Priced } from "./rounding/lines"

type Stored = Omit<Priced, "adjustments"> & { adjustments?: (Adjustment & { id: string })[] }

export type CartItem = Stored & {
  quantity: BigNumberInput
  unit_price: BigNumberInput
  compare_at_unit_price?: BigNumberInput | null
  is_custom_price?: boolean
  variant_id?: string | null
  requires_shipping: boolean
  product?: { shipping_profile?: { id: string } | null } | null
}

export type CartShipping = Stored & { amount: BigNumberInput; shipping_option?: { shipping_profile_id: string } | null }

type CartPromotion = {
  id: string
  application_method?: { type: string } | null
  campaign?: { budget?: { type: string } | null } | null
}

export type OpenCart = {
  id: string
  currency_code: string
  region_id: string | null
  email: string | null
  customer_id: string | null
  total: BigNumberInput
  items: CartItem[]
  shipping_methods: CartShipping[]
  /** A promotion that was deleted stays as null. */
  promotions?: (CartPromotion | null)[]
  payment_collection?: { amount: BigNumberInput } | null
}

const FIELDS = [
  ...["id", "completed_at", "currency_code", "region_id", "email", "customer_id", "total", "payment_collection.amount"],
  ...["items", "shipping_methods"].flatMap((lines) => [`${lines}.*`, `${lines}.tax_lines.*`, `${lines}.adjustments.*`]),
  ...["items.product.shipping_profile.id", "shipping_methods.shipping_option.shipping_profile_id"],
  ...["promotions.id", "promotions.application_method.type", "promotions.campaign.budget.type"],
]

export const byId = (one: { id: string }, other: { id: string }): number => (one.id < other.id ? -1 : 1)

/** Null for a cart that is unknown or has been ordered. Lines come in the order in which they were added. */
export async function readCart(container: MedusaContainer, id: string): Promise<OpenCart | null> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({ entity: "cart", fields: FIELDS, filters: { id } })
  const cart = data.at(0) as (OpenCart & { completed_at: unknown }) | undefined
  if (!cart || cart.completed_at) return null
  return { ...cart, items: cart.items.toSorted(byId), shipping_methods: cart.shipping_methods.toSorted(byId) }
}
