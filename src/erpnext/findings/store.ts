import type { MedusaContainer } from "@medusajs/framework/types"
import type { NewFinding } from "../../modules/erpnext/service"
import { erpnextOf } from "../resolve"
import type { FindingKind } from "./kinds"

export type Entry = Pick<NewFinding, "title"> & Partial<Omit<NewFinding, "kind">>

/** Makes these the entries of a kind: all of them, or only those within `scopes`. */
export function replaceFindings(
  container: MedusaContainer,
  kind: FindingKind,
  entries: Entry[],
  scopes?: string[],
): Promise<void> {
  const rows = entries.map((entry) => ({ scope: "", doctype: null, docname: null, detail: null, ...entry, kind }))
  return erpnextOf(container).replaceFindings(kind, rows, scopes)
}
