import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, getVariantAvailability, MedusaError, QueryContext } from "@medusajs/framework/utils"
import {
  addShippingMethodToCartWorkflow,
  createCartWorkflow,
  createPaymentCollectionForCartWorkflow,
  createPaymentSessionsWorkflow,
  listShippingOptionsForCartWithPricingWorkflow,
} from "@medusajs/medusa/core-flows"
import { MANUAL_PAYMENT } from "../../../onboarding/providers"
import type { PurchasePlan } from "../../../onboarding/readiness/plan-purchase"
import { SAMPLE_METADATA } from "../../../onboarding/samples/to-product-input"
import { list } from "../../../onboarding/store/list"
import type { Region } from "../../../onboarding/store/read-regions"

export const SAMPLE_EMAIL = "sample.customer@example.com"

type Variant = {
  id: string
  manage_inventory: boolean
  allow_backorder: boolean
  calculated_price?: { calculated_amount: number | null } | null
}
type Option = { id: string; amount?: number; shipping_profile_id: string }

async function pickVariant(
  container: MedusaContainer,
  product_id: string,
  region: Region,
  sales_channel_id: string,
): Promise<Variant | undefined> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({
    entity: "product_variant",
    fields: ["id", "manage_inventory", "allow_backorder", "calculated_price.*"],
    filters: { product_id },
    pagination: { order: { variant_rank: "ASC" } },
    context: { calculated_price: QueryContext({ region_id: region.id, currency_code: region.currency_code }) },
  })
  const priced = (data as Variant[]).filter((variant) => (variant.calculated_price?.calculated_amount ?? null) !== null)
  if (!priced.length) return undefined
  const stock = await getVariantAvailability(query, { variant_ids: priced.map(({ id }) => id), sales_channel_id })
  return priced.find((it) => !it.manage_inventory || it.allow_backorder || (stock[it.id]?.availability ?? 0) > 0)
}

async function pickShipping(
  container: MedusaContainer,
  cart_id: string,
  product_id: string,
): Promise<Option | undefined> {
  const [product] = await list<{ shipping_profile?: { id: string } | null }>(container, "product", {
    fields: ["shipping_profile.id"],
    filters: { id: product_id },
  })
  const { result } = await listShippingOptionsForCartWithPricingWorkflow(container).run({ input: { cart_id } })
  const profile = product.shipping_profile
  return (result as Option[])
    .filter((option) => option.amount !== undefined && (!profile || option.shipping_profile_id === profile.id))
    .toSorted((a, b) => Number(a.amount) - Number(b.amount))
    .at(0)
}

function refusal(message: string): MedusaError {
  return new MedusaError(MedusaError.Types.NOT_ALLOWED, message)
}

/** A cart with one of the product, ready to complete. */
export async function fillSampleCart(
  container: MedusaContainer,
  product_id: string,
  plan: PurchasePlan,
): Promise<string> {
  const { channel, region, country_code } = plan
  const variant = channel && region && (await pickVariant(container, product_id, region, channel.id))
  if (!variant) throw refusal("No variant of this product is both priced and in stock. Check its variants.")
  // A sample must never reach a real payment service.
  if (!region.payment_providers.some(({ id }) => id === MANUAL_PAYMENT)) {
    throw refusal(
      `A sample order needs manual payment, which is off in “${region.name}”. Turn it on under Settings, Regions, or buy in your storefront instead.`,
    )
  }

  const address = {
    first_name: "Sample",
    last_name: "Customer",
    address_1: "1 Sample Street",
    city: "Sample City",
    country_code,
  }
  const { result: cart } = await createCartWorkflow(container).run({
    input: {
      region_id: region.id,
      sales_channel_id: channel.id,
      email: SAMPLE_EMAIL,
      shipping_address: address,
      billing_address: address,
      items: [{ variant_id: variant.id, quantity: 1 }],
      metadata: SAMPLE_METADATA,
    },
  })
  const option = await pickShipping(container, cart.id, product_id)
  if (!option)
    throw refusal("No shipping option takes a sample address. Place a test order in your storefront instead.")
  await addShippingMethodToCartWorkflow(container).run({ input: { cart_id: cart.id, options: [{ id: option.id }] } })

  const { result: collection } = await createPaymentCollectionForCartWorkflow(container).run({
    input: { cart_id: cart.id },
  })
  await createPaymentSessionsWorkflow(container).run({
    input: { payment_collection_id: collection.id, provider_id: MANUAL_PAYMENT },
  })
  return cart.id
}
