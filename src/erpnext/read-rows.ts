import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

/** Medusa's rows whose `key` is one of the values. */
export async function readRows<Row>(
  container: MedusaContainer,
  entity: string,
  fields: string[],
  [key, values]: [key: string, values: string[]],
): Promise<Row[]> {
  if (!values.length) return []
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({ entity, fields, filters: { [key]: values } })
  return data as Row[]
}
