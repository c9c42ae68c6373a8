import type { MedusaContainer } from "@medusajs/framework/types"
import type { ErpnextSettings, SettingKey } from "../../../modules/erpnext/settings"
import type { Choice } from "../../admin-api"
import type { Filter } from "../../client/client"
import { named } from "../../client/fields"
import { clientOf } from "../../resolve"

export type ChoiceSource = (container: MedusaContainer, settings: ErpnextSettings) => Promise<Choice[]>

export type SettingChoices<Value> = {
  list?: ChoiceSource
  /** Unless this is false, set-up fills an empty setting that has one choice, or one marked `obvious`. */
  fill?: false
  /** The parts of a structured value that must be among the choices. */
  names?(value: Value): string[]
  /** Further lists that the setting's control offers, as `<setting>.<part>` among the choices. */
  parts?: Record<string, ChoiceSource>
  /** Runs before a change of the setting is saved, and refuses it with a MedusaError. */
  check?: (container: MedusaContainer, settings: ErpnextSettings) => Promise<void>
}

export type Choices = { [Key in SettingKey]?: SettingChoices<ErpnextSettings[Key]> }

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

export const accounts = (types: string[]): ChoiceSource =>
  fromErpnext("Account", ({ company }) => [
    ["company", "=", company ?? ""],
    ["account_type", "in", types],
    ["is_group", "=", 0],
    ["disabled", "=", 0],
  ])
