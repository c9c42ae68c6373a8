import type { ErpnextSettings } from "../../../modules/erpnext/settings"

/** Sent as it is to ERPNext's Custom Field doctype. A field that the site already has is left as it is. */
export type CustomField = {
  dt: string
  fieldname: string
  label: string
  fieldtype: "Data" | "Check" | "Small Text" | "Int" | "Float" | "Link"
  options?: string
  insert_after?: string
  description?: string
  /** Set-up installs it either way. Saving settings that need it does so too. */
  neededIf?: (settings: ErpnextSettings) => boolean
} & Partial<
  Record<
    | "unique"
    | "no_copy"
    | "read_only"
    | "hidden"
    | "allow_on_submit"
    | "search_index"
    | "in_standard_filter"
    | "in_global_search"
    | "print_hide",
    0 | 1
  >
>

export const ID = { fieldtype: "Data", no_copy: 1 } as const

type Field = Omit<CustomField, "dt">

export const data = (fieldname: string, label: string, more: Partial<Field> = {}): Field => ({
  fieldname,
  label,
  fieldtype: "Data",
  read_only: 1,
  ...more,
})
export const on = (doctypes: string[], insertAfter: string, ...fields: Field[]): CustomField[] =>
  doctypes.flatMap((dt) => fields.map((field) => ({ dt, insert_after: insertAfter, ...field })))

export const OWN = { no_copy: 1, search_index: 1 } as const
export const KEY = data("medusa_export_key", "Medusa Export Key", { unique: 1, no_copy: 1, hidden: 1 })
