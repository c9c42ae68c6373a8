import { z } from "@medusajs/framework/zod"
import { distinct, forKeys, indexBy } from "../../helpers/lists"
import type { ErpnextClient, Filter } from "../client/client"
import { check, named, text } from "../client/fields"

/** A document with all of its own fields, as a list gives it. */
export const storedRow = z.looseObject({ name: z.string(), modified: z.string() })
export type Stored = z.output<typeof storedRow>

/** Completes "Saving it would …". Null when a save changes nothing. */
export type SideEffect = (doc: Stored) => string | null
/** Reads what it takes to judge these documents. */
export type Foresee = (client: ErpnextClient, docs: Stored[]) => Promise<SideEffect>

export const isSame = (one: unknown, other: unknown): boolean => String(one || "") === String(other || "")

/** The first of the effects whose condition holds. */
export const firstOf = (...effects: [holds: unknown, effect: string | null][]): string | null =>
  effects.find(([holds]) => holds)?.[1] ?? null

/** The documents that a field of these links to, by name. */
export async function readLinked(
  client: ErpnextClient,
  doctype: string,
  fields: string[],
  names: unknown[],
): Promise<Map<unknown, Record<string, unknown>>> {
  const rows = await forKeys(distinct(names), (wanted) =>
    client.list(doctype, named.loose(), { fields: ["name", ...fields], filters: [["name", "in", wanted]] }),
  )
  return indexBy(rows, (row): unknown => row.name)
}

/** A save copies some fields from a linked document. `copies` has each field's name there. */
export function overwritten(
  doc: Record<string, unknown>,
  source: Record<string, unknown> | undefined,
  copies: Record<string, string>,
): string | null {
  const field = Object.keys(copies).find((own) => !isSame(doc[own], source?.[copies[own]]))
  return field ? `overwrite its ${field}` : null
}

const fileRow = z.object({
  file_url: z.string(),
  is_private: check,
  attached_to_name: text,
  attached_to_field: text,
  attached_to_doctype: text,
})
export type FileRow = z.output<typeof fileRow>

export async function readFiles(client: ErpnextClient, addresses: unknown[]): Promise<Map<unknown, FileRow[]>> {
  const files = await forKeys(distinct(addresses), (urls) => {
    const filters: Filter[] = [["file_url", "in", urls]]
    return client.list("File", fileRow, { filters })
  })
  return Map.groupBy(files, (file): unknown => file.file_url)
}

/** Every save attaches the site's own files that the document's fields name. */
export function attachesFile(doctype: string, doc: Stored, field: string, files: Map<unknown, FileRow[]>): boolean {
  const isAttached = (file: FileRow): boolean =>
    file.attached_to_doctype === doctype && file.attached_to_name === doc.name && file.attached_to_field === field
  return /^(\/private)?\/files/.test(String(doc[field])) && !files.get(doc[field])?.some(isAttached)
}

/** A save trims a route and cuts it to length. */
export const changesRoute = ({ route }: Stored): boolean => /^[/.]|[/.]$|^.{140}/.test(String(route ?? ""))

// No save lets these through, so a document has them only if it was written straight to the database.
const UNSAVED_MARKUP = /<(script|iframe|object|embed|form)\b|<[^<>]*\s(on\w+\s*=|src\s*=\s*["']?data:)/i

export function rewritesMarkup(doc: Stored): string | null {
  const field = Object.keys(doc).find((key) => typeof doc[key] === "string" && UNSAVED_MARKUP.test(doc[key]))
  return field ? `rewrite the HTML in its ${field}` : null
}
