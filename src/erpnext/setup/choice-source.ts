import type { MedusaContainer } from "@medusajs/framework/types"
import type { Filter } from "../client/client"
import { named } from "../client/fields"
import type { ErpnextSettings } from "../registries/settings"
import { clientOf } from "../resolve"

export type Choice = { value: string; label: string; obvious?: boolean }
export type ChoiceSource = (container: MedusaContainer, settings: ErpnextSettings) => Promise<Choice[]>

/** The names of a doctype's documents. */
export function fromErpnext(
  doctype: string,
  filters: Filter[] | ((settings: ErpnextSettings) => Filter[]) = [],
): ChoiceSource {
  return async (container, settings) => {
    const client = await clientOf(container)
    const rows = await client.list(doctype, named, {
      filters: typeof filters === "function" ? filters(settings) : filters,
      order_by: "name asc",
    })
    return rows.map(({ name }) => ({ value: name, label: name }))
  }
}
