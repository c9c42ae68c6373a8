import { indexBy } from "../../helpers/lists"
import type { ErpnextClient } from "../client/client"
import { type ErpnextError, isErpnextError, isOutage } from "../client/error"
import { isSame, rewritesMarkup, type SideEffect, type Stored, storedRow } from "./foresee"
import { type SavedDoctype, SIDE_EFFECTS } from "./side-effects"

export type Change = { field: string; from: unknown; to: unknown }

export type Saved =
  /** `surprises` are other fields that changed all the same, through a script or an app of the site's own. */
  | { outcome: "saved"; modified: string; surprises: Change[] }
  | { outcome: "gone" }
  /** `effect` completes "Saving it would …". */
  | { outcome: "skipped"; effect: string }
  | { outcome: "refused"; error: ErpnextError }

/** A `modified` among the values saves only that version of the document. */
export type SetFields = (name: string, values: Record<string, unknown>) => Promise<Saved>

const STAMPS = /^(_|modified$|modified_by$)/

function surprisesOf(before: Stored, after: Stored, values: object): Change[] {
  return Object.keys(before)
    .filter((field) => !STAMPS.test(field) && !(field in values) && !isSame(before[field], after[field]))
    .map((field) => ({ field, from: before[field] ?? null, to: after[field] ?? null }))
}

async function foresee(client: ErpnextClient, doctype: SavedDoctype, docs: Stored[]): Promise<SideEffect> {
  try {
    return await SIDE_EFFECTS[doctype](client, docs)
  } catch (error) {
    if (!isErpnextError(error) || error.transient) throw error
    return () => `have effects that could not be checked (${error.message})`
  }
}

/**
 * The one way to write to a document of the merchant's. Every save runs ERPNext's validation, so this reads the
 * documents first, and skips each that a save would change in any other way. It saves by PUT, which ERPNext rolls
 * back when it fails. `bulk_update` would commit the half that was already written.
 */
export async function prepareSaves(client: ErpnextClient, doctype: SavedDoctype, names: string[]): Promise<SetFields> {
  const docs = await client.list(doctype, storedRow, { fields: ["*"], filters: [["name", "in", names]] })
  const docOf = indexBy(docs, (doc) => doc.name)
  const effectOf = docs.length ? await foresee(client, doctype, docs) : () => null

  return async (name, values) => {
    const doc = docOf.get(name)
    if (!doc) return { outcome: "gone" }
    if (Object.entries(values).every(([field, value]) => isSame(doc[field], value)))
      return { outcome: "saved", modified: doc.modified, surprises: [] }
    const effect = effectOf(doc) ?? rewritesMarkup(doc)
    if (effect) return { outcome: "skipped", effect }
    try {
      const saved = await client.update(doctype, name, { modified: doc.modified, ...values }, storedRow)
      return { outcome: "saved", modified: saved.modified, surprises: surprisesOf(doc, saved, values) }
    } catch (error) {
      if (isErpnextError(error, "DoesNotExistError") && !(await client.get(doctype, name, storedRow)))
        return { outcome: "gone" }
      if (!isErpnextError(error) || isOutage(error)) throw error
      return { outcome: "refused", error }
    }
  }
}

export async function setFields(
  client: ErpnextClient,
  [doctype, name]: [SavedDoctype, string],
  values: Record<string, unknown>,
): Promise<Saved> {
  return (await prepareSaves(client, doctype, [name]))(name, values)
}
