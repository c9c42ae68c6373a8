import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

/** Undefined for a payment collection that is unknown, or belongs to an order alone. */
export async function cartIdOfCollection(container: MedusaContainer, id: string): Promise<string | undefined> {
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "cart_payment_collection", fields: ["cart_id"], filters: { payment_collection_id: id } })
  return data.at(0)?.cart_id
}
