import type { MedusaContainer } from "@medusajs/framework/types"
import type { AdminFinding, AdminFindingEntry } from "../admin-api"
import { deskUrl } from "../client/client"
import { erpnextOf } from "../resolve"
import { FINDING_KINDS, type FindingKind } from "./kinds"

const FIRST_ENTRIES = 20
const SEVERITIES = ["error", "warning", "info"] as const

export async function listEntries(
  container: MedusaContainer,
  kind: FindingKind,
  { offset, limit }: { offset: number; limit: number },
): Promise<{ entries: AdminFindingEntry[]; count: number }> {
  const erpnext = erpnextOf(container)
  const { url } = await erpnext.getConnection()
  const [rows, count] = await erpnext.listAndCountErpnextFindings(
    { kind },
    { order: { title: "ASC", id: "ASC" }, skip: offset, take: limit },
  )
  const entries = rows.map(({ id, title, detail, doctype, docname }) => ({
    ...{ id, title, detail },
    erpnext_url: doctype && deskUrl(url, doctype, docname),
  }))
  return { entries, count }
}

/** What the last checks found, the most urgent first. It never calls ERPNext. */
export async function listFindings(container: MedusaContainer): Promise<AdminFinding[]> {
  const counts = await erpnextOf(container).countFindings()
  const found = (Object.keys(FINDING_KINDS) as FindingKind[]).filter((kind) => counts[kind])
  const kinds = SEVERITIES.flatMap((severity) => found.filter((kind) => FINDING_KINDS[kind].severity === severity))
  return Promise.all(
    kinds.map(async (kind) => ({
      ...{ kind, admin_path: null, repair: null },
      ...FINDING_KINDS[kind],
      ...(await listEntries(container, kind, { offset: 0, limit: FIRST_ENTRIES })),
    })),
  )
}
