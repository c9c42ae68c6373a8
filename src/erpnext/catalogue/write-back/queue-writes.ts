import { isDeepStrictEqual } from "node:util"
import { Modules } from "@medusajs/framework/utils"
import type { NewItemLink } from "../../../modules/erpnext/service"
import { distinct, forKeys, indexBy } from "../../lists"
import { erpnextOf } from "../../resolve"
import { ERPNEXT_EVENTS } from "../../events"
import type { WrittenDoctype } from "../read/abilities"
import type { SyncContext } from "../read/context"
import type { Family } from "../read/documents"

export type Write = { doctype: WrittenDoctype; docname: string; values: Record<string, string | null> }

/** Only ids that ERPNext does not have yet, so the webhook that a write sets off leads to no further write. */
export function missingIds({ listing, members }: Family, links: NewItemLink[]): Write[] {
  const writes: Write[] = []
  for (const own of distinct([listing, ...members.map((member) => member.listing)])) {
    const link = links.find(({ website_item }) => website_item === own.name)
    if (!link || (own.medusa_id === link.product_id && own.medusa_variant_id === link.variant_id)) continue
    writes.push({
      doctype: "Website Item",
      docname: own.name,
      values: { medusa_id: link.product_id, medusa_variant_id: link.variant_id },
    })
  }
  for (const { item, prices } of members) {
    const link = links.find(({ item_code }) => item_code === item.name)
    for (const row of prices) {
      const index = link?.price_rows.indexOf(row.name) ?? -1
      if (!link || index < 0) continue
      const [medusa_id, medusa_price_id] = [link.price_owner_ids[index], link.price_ids[index]]
      if (row.medusa_id === medusa_id && row.medusa_price_id === medusa_price_id) continue
      writes.push({ doctype: "Item Price", docname: row.name, values: { medusa_id, medusa_price_id } })
    }
  }
  return writes
}

export const keyOf = ({ doctype, docname }: { doctype: string; docname: string }): string => `${doctype}:${docname}`

export async function queueWrites({ container, abilities, dryRun }: SyncContext, all: Write[]): Promise<void> {
  const writes = all.filter((write) => !dryRun && abilities.writable.includes(write.doctype))
  const erpnext = erpnextOf(container)
  const waiting = indexBy(
    await forKeys(
      writes.map((write) => write.docname),
      (docname) => erpnext.listErpnextWrites({ docname }),
    ),
    keyOf,
  )
  const fresh = writes.filter((write) => !isDeepStrictEqual(waiting.get(keyOf(write))?.values, write.values))
  if (!fresh.length) return
  const outdated = distinct(fresh.map((write) => waiting.get(keyOf(write))?.id))
  if (outdated.length) await erpnext.removeWrites(outdated)
  await erpnext.addWrites(fresh)
  await container.resolve(Modules.EVENT_BUS).emit({ name: ERPNEXT_EVENTS.WRITES_QUEUED, data: {} })
}

/** The listings whose `medusa_id` was written and has since been cleared, which asks for a fresh export. */
export async function clearedListings({ container, abilities }: SyncContext, linked: Family[]): Promise<Set<string>> {
  if (!abilities.writable.includes("Website Item")) return new Set()
  const blank = linked.filter(({ listing }) => !listing.medusa_id).map(({ listing }) => listing.name)
  const waiting = await forKeys(blank, (docname) =>
    erpnextOf(container).listErpnextWrites({ doctype: "Website Item", docname }, { select: ["docname"] }),
  )
  const unwritten = new Set(waiting.map((write) => write.docname))
  return new Set(blank.filter((name) => !unwritten.has(name)))
}
