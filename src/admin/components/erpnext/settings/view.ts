import type { ComponentType } from "react"
import type { AdminChoices, AdminTaxRate, Choice, ErpnextSettings } from "../../../../erpnext/admin-api"

export type SettingKey = keyof ErpnextSettings
export type Offered = { choices: AdminChoices; tax_rates: AdminTaxRate[] }

export type ControlProps<Value> = {
  value: Value
  onChange: (value: Value) => void
  /** Undefined for free text, and null when the choices could not be listed. */
  choices: Choice[] | null | undefined
  /** The choices of every setting. */
  offered: Offered
  /** With the edits that are not saved yet. */
  settings: ErpnextSettings
}

/** With none of these, the control follows from the value's type and the setting's choices. */
export type View<Value> = {
  Control?: ComponentType<ControlProps<Value>>
  /** The control goes below its label, at full width. */
  wide?: boolean
  /** An enum's values. Their labels are under `options` beside the setting's own. */
  options?: readonly Value[]
  number?: { min?: number; max?: number; step?: number }
  /** A choice can be taken back. Its label is `none` beside the setting's own. */
  optional?: boolean
  shownIf?: (settings: ErpnextSettings, offered: Offered) => boolean
}

/** The settings of one section, in the order in which they are shown. */
export type Views = { [Key in SettingKey]?: View<ErpnextSettings[Key]> }

/** For a setting that holds an entry for each key. Null takes the entry out. */
export function withEntry<Entries extends object>(
  entries: Entries,
  key: keyof Entries & string,
  entry: Entries[keyof Entries] | null,
): Entries {
  return Object.fromEntries(Object.entries({ ...entries, [key]: entry }).filter(([, one]) => one !== null)) as Entries
}
