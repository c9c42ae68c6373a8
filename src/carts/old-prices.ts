import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MathBN, Modules, QueryContext } from "@medusajs/framework/utils"
import type { OpenCart } from "./read-cart"

type Price = { original_amount: number | null }

/** Medusa reprices a line but keeps its old price, even once the sale is over or the cart has another currency. */
export async function refreshOldPrices(container: MedusaContainer, cart: OpenCart): Promise<void> {
  const lines = cart.items.filter((item) => item.compare_at_unit_price && item.variant_id && !item.is_custom_price)
  if (!lines.length) return
  const { currency_code, region_id, customer_id } = cart
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const groups = customer_id
    ? await container.resolve(Modules.CUSTOMER).listCustomerGroups({ customers: customer_id })
    : []
  const customer = { groups: groups.map(({ id }) => ({ id })) }

  for (const [quantity, some] of Map.groupBy(lines, (line) => MathBN.convert(line.quantity).toNumber())) {
    const { data: variants } = await query.graph({
      entity: "product_variant",
      fields: ["id", "calculated_price.*"],
      filters: { id: some.map((line) => line.variant_id!) },
      context: { calculated_price: QueryContext({ currency_code, region_id, customer, quantity }) },
    })
    for (const { id, variant_id, unit_price, compare_at_unit_price: stored } of some) {
      const price: Price | undefined = variants.find((variant) => variant.id === variant_id)?.calculated_price
      const original = price?.original_amount ?? 0
      const compare_at_unit_price = MathBN.gt(original, unit_price) ? original : null
      if (!MathBN.eq(stored!, compare_at_unit_price ?? 0))
        await container
          .resolve(Modules.CART)
          .updateLineItems(id, { compare_at_unit_price: compare_at_unit_price as number })
    }
  }
}
