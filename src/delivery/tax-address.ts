import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import type { PrintableAddress as Address } from "../helpers/address/lines"
import { printedProvince } from "../helpers/address/states"
import { taxArea } from "../helpers/tax-area"
import { spellProvince } from "./spell-province"

/** What a request asks of a new or an existing cart. */
export type CartChange = {
  region_id?: string | null
  items?: { variant_id: string }[]
  shipping_address?: Address | string
  billing_address?: Address | string
  /** With `print_province`, a code that nothing needs, such as `us-or`, is stored as "OR". */
  additional_data?: { print_province?: unknown } | null
}

type Context = { stored?: Address | null; countries: { iso_2: string }[]; needsDelivery: boolean }
type Variant = {
  product?: { shipping_profile?: { id: string } | null }
  inventory_items?: { inventory?: { requires_shipping: boolean } }[]
}

const isShipped = ({ product, inventory_items }: Variant): boolean =>
  Boolean(product?.shipping_profile || inventory_items?.some(({ inventory }) => inventory?.requires_shipping))

async function contextOf(container: MedusaContainer, change: CartChange, cartId?: string): Promise<Context> {
  const read = async <Row>(entity: string, fields: string[], ids: (string | null | undefined)[]): Promise<Row[]> => {
    const id = ids.flatMap((each) => each ?? [])
    const query = container.resolve(ContainerRegistrationKeys.QUERY)
    return id.length ? ((await query.graph({ entity, fields, filters: { id } })).data as Row[]) : []
  }
  type Cart = { region_id: string; shipping_address: Address | null; items: { requires_shipping: boolean }[] }
  const [cart] = await read<Cart>("cart", ["region_id", "shipping_address.*", "items.requires_shipping"], [cartId])
  const [region] = await read<Context>("region", ["countries.iso_2"], [change.region_id ?? cart?.region_id])
  const variants = await read<Variant>(
    "product_variant",
    ["product.shipping_profile.id", "inventory_items.inventory.requires_shipping"],
    (change.items ?? []).map(({ variant_id }) => variant_id),
  )
  const shipped = cart?.items.map(({ requires_shipping }) => requires_shipping) ?? variants.map(isShipped)
  const needsDelivery = shipped.length === 0 || shipped.includes(true)
  return { stored: cart?.shipping_address, countries: region?.countries ?? [], needsDelivery }
}

/**
 * The shipping address with which a change gets the right tax: its state as the shop spells it, and for a cart of
 * downloads the place where it is billed. Undefined if the change needs none.
 */
export async function taxAddress(
  container: MedusaContainer,
  change: CartChange,
  cartId?: string,
): Promise<Address | undefined> {
  const { shipping_address: given, billing_address: billing } = change
  if (typeof given === "string" || typeof billing === "string") return undefined
  let address = given
  let country = given?.country_code
  if (given ? given.province && !country : billing) {
    const { stored, countries, needsDelivery } = await contextOf(container, change, cartId)
    if (!given && !needsDelivery && !stored?.address_1) {
      // Billed abroad, it keeps its country's tax and loses that of a state.
      address = taxArea(billing, countries) ?? taxArea({ country_code: stored?.country_code }, countries)
    }
    country = address?.country_code ?? stored?.country_code ?? (countries.length === 1 ? countries[0].iso_2 : null)
  }
  if (!address?.province || !country) return address
  const otherwise = change.additional_data?.print_province
    ? printedProvince(country, address.province)
    : address.province
  return { ...address, province: (await spellProvince(container, country, address.province)) ?? otherwise }
}
