import { z } from "@medusajs/framework/zod"
import type { ErpnextClient, Filter } from "../client/client"
import { isErpnextError } from "../client/error"
import { named, text } from "../client/fields"

/** Where a Medusa record's documents are found in ERPNext. */
export type Marked = { doctype: string; field: string; id: string; /** Cancelled documents that no longer count. */ except?: (name: string) => boolean }

const versionRow = named.extend({ docstatus: z.number(), medusa_export_key: text, medusa_event_id: text })
export type Version = z.output<typeof versionRow>

/** The record's documents, oldest first, with amendments that did not keep the id. */
export async function findVersions(client: ErpnextClient, { doctype, field, id, except }: Marked): Promise<Version[]> {
  const list = (...filters: Filter[]): Promise<Version[]> =>
    client.list(doctype, versionRow, { fields: ["*"], filters, order_by: "creation asc" })
  // A linked Sales Order carries the order's id too.
  const versions = (await list([field, "=", id])).filter(({ medusa_event_id }) => [null, id].includes(medusa_event_id))
  for (let fresh = versions; fresh.some(({ docstatus }) => docstatus === 2);) {
    const amendments = await list(["amended_from", "in", fresh.map(({ name }) => name)])
    fresh = amendments.filter(({ name }) => !versions.some((known) => known.name === name))
    versions.push(...fresh)
  }
  return versions.filter(({ name }) => !except?.(name))
}

/** The one that counts: submitted before draft before cancelled. */
export function currentOf<Doc extends { docstatus: number }>(versions: Doc[]): Doc | null {
  const having = (wanted: number): Doc | undefined => versions.find(({ docstatus }) => docstatus === wanted)
  return having(1) ?? having(0) ?? versions.at(-1) ?? null
}

/** Deletes a draft of the connector's that arrived after the real document, as a timed-out request can. */
export async function dropLatecomers(client: ErpnextClient, doctype: string, versions: Version[]): Promise<Version[]> {
  const late = versions.slice(1).filter(({ docstatus, medusa_export_key }) => docstatus === 0 && medusa_export_key)
  for (const { name } of late) await client.remove(doctype, name)
  return versions.filter((version) => !late.includes(version))
}

/**
 * Inserts a draft for a record that has no document. `medusa_export_key` is unique in ERPNext, which stops a
 * simultaneous insert. It is cleared on submitting, because it would also stop an amendment; a second look covers
 * an insert that comes after that.
 */
export async function insertOnce(
  client: ErpnextClient,
  mark: Marked,
  doc: Record<string, unknown>,
): Promise<Version[]> {
  try {
    await client.insert(mark.doctype, { ...doc, [mark.field]: mark.id, medusa_export_key: mark.id }, named)
  } catch (error) {
    if (!isErpnextError(error, "UniqueValidationError") || !(await findVersions(client, mark)).length) throw error
  }
  return dropLatecomers(client, mark.doctype, await findVersions(client, mark))
}

/** With `modified` among the changes, ERPNext refuses if the draft has changed since it was checked. */
export async function submit(client: ErpnextClient, doctype: string, name: string, changes = {}): Promise<void> {
  await client.update(doctype, name, { ...changes, docstatus: 1, medusa_export_key: null }, named)
}

export const isOwnDraft = ({ docstatus, medusa_export_key }: Pick<Version, "docstatus" | "medusa_export_key">): boolean =>
  docstatus === 0 && medusa_export_key !== null
