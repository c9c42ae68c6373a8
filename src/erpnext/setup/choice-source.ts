import type { MedusaContainer } from "@medusajs/framework/types"
import type { Choice } from "../admin-api"
import type { Filter } from "../client/client"
import { named } from "../client/fields"
import type { ErpnextSettings } from "../registries/settings"
import { clientOf } from "../resolve"

export type { Choice }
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

/** ERPNext makes one "Stores" warehouse for each company, and that is where its stock goes by default. */
export const warehouses: ChoiceSource = async (container, settings) => {
  const choices = await fromErpnext("Warehouse", [["disabled", "=", 0]])(container, settings)
  const own =
    settings.company && (await fromErpnext("Warehouse", [["company", "=", settings.company]])(container, settings))
  const isOwn = (name: string): boolean => !own || own.some(({ value }) => value === name)
  return choices.map((choice) => ({ ...choice, obvious: choice.value.startsWith("Stores - ") && isOwn(choice.value) }))
}
