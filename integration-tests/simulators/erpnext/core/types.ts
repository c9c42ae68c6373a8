import type { Site } from "./site"

export type Values = Record<string, unknown>
export type Doc = Values & { name: string }

export type Doctype = {
  name: string
  /** Every field with its default. A key that is not here is dropped from a write and refused in a query. */
  fields: Values
  /** Link fields and their doctypes. They are checked, follow a rename, and block a deletion. */
  links?: Record<string, string>
  /** Table fields and their child doctypes. */
  tables?: Record<string, string>
  /** A custom field that Frappe's cache of the doctype missed. Queries refuse it until a Custom Field is next sent. */
  uncached?: string
  required?: string[]
  unique?: string[]
  allowOnSubmit?: string[]
  noCopy?: string[]
  isChild?: boolean
  /** A save that changes a field leaves a Version. */
  tracked?: boolean
  submittable?: boolean
  /** The link to its parent, in a tree. */
  parentField?: string
  /** A name given in the request wins, unless `nameField` is set. Without either, names are random. */
  autoname?: (doc: Doc, site: Site) => string
  nameField?: string
  /** Runs before an insert, a save of a draft and a submit. It may change `doc`. */
  validate?: (doc: Doc, site: Site, before?: Doc) => void
  afterSave?: (doc: Doc, site: Site, before?: Doc) => void
  onSubmit?: (doc: Doc, site: Site, before?: Doc) => void
  onCancel?: (doc: Doc, site: Site) => void
  onTrash?: (doc: Doc, site: Site) => void
}

export type Method = (args: Values, site: Site) => unknown

export type Plugin = {
  doctypes?: Doctype[]
  /** By their dotted path under /api/method. */
  methods?: Record<string, Method>
  /** The records that a new site has. */
  install?: (site: Site) => void
}

export const rowsOf = (doc: Values, table: string): Doc[] => (doc[table] ?? []) as Doc[]

/** Fields that default to null, as in `{ ...blank("brand", "image"), disabled: 0 }`. */
export const blank = (...fields: string[]): Values => Object.fromEntries(fields.map((field) => [field, null]))

/** MariaDB compares text without regard to case and accents. */
export function fold(value: unknown): string {
  const text = String(value ?? "").toLowerCase()
  return /^[ -~]*$/.test(text) ? text : text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ß", "ss")
}
