import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

type Selection = {
  fields: string[]
  filters?: Record<string, unknown>
  take?: number
  order?: Record<string, "ASC" | "DESC">
}

/** Reads through Query, oldest first unless told otherwise. `Row` describes the selected fields. */
export async function list<Row>(container: MedusaContainer, entity: string, selection: Selection): Promise<Row[]> {
  const { fields, filters, take, order = { created_at: "ASC" } } = selection
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({ entity, fields, filters, pagination: { order, ...(take && { take }) } })
  return data as Row[]
}

/** Query gives null for a link whose other end was deleted, and nothing at all for some empty relations. */
export function present<Item>(items: (Item | null)[] | null | undefined): Item[] {
  return (items ?? []).filter((item) => item !== null && item !== undefined)
}
