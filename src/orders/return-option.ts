import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError, Modules, QueryContext } from "@medusajs/framework/utils"

type Address = Record<"country_code" | "province" | "city" | "postal_code", string | null>
type Order = { currency_code: string; region_id: string | null; shipping_address: Address | null }
type Option = {
  price_type: string
  rules: { attribute: string }[]
  calculated_price?: { calculated_amount: number | null } | null
  service_zone: { fulfillment_set: { location?: { id: string } | null } }
}

const NOT_OFFERED =
  '"return_shipping.option_id" is no return option with a fixed price for this order\'s address and currency. Choose another, or ask without one at POST /store/order-status/:id/returns.'

/**
 * The location of a return option that the merchant offers for this order. Medusa would take any option at all, and
 * charge nothing for one whose price is calculated.
 */
export async function locationOfReturnOption(container: MedusaContainer, orderId: string, id: string): Promise<string> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const fields = ["currency_code", "region_id", "shipping_address.*"]
  const [order] = (await query.graph({ entity: "order", fields, filters: { id: orderId } })).data as Order[]
  const { currency_code, region_id, shipping_address: address } = order

  const offered = await container.resolve(Modules.FULFILLMENT).listShippingOptionsForContext({
    id,
    context: { is_return: "true", enabled_in_store: "true" },
    address: {
      country_code: address?.country_code ?? undefined,
      province_code: address?.province ?? undefined,
      city: address?.city ?? undefined,
      postal_expression: address?.postal_code ?? undefined,
    },
  })
  const { data } = await query.graph({
    entity: "shipping_option",
    fields: ["price_type", "rules.attribute", "calculated_price.*", "service_zone.fulfillment_set.location.id"],
    filters: { id },
    context: { calculated_price: QueryContext({ currency_code, ...(region_id && { region_id }) }) },
  })
  const option = (data as Option[]).at(0)
  const isForReturns = option?.rules.some(({ attribute }) => attribute === "is_return")
  const isPriced = option?.price_type === "flat" && typeof option.calculated_price?.calculated_amount === "number"
  const location = option?.service_zone.fulfillment_set.location
  if (offered.length && isForReturns && isPriced && location) return location.id
  throw new MedusaError(MedusaError.Types.NOT_ALLOWED, NOT_OFFERED)
}
