import { isDeepStrictEqual } from "node:util"
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys } from "../../../helpers/lists"
import type { NewItemLink } from "../../../modules/erpnext/service"
import { enqueue, queueOf } from "../../../queue/queue"
import type { QueueTask } from "../../../queue/types"
import { erpnextOf } from "../../resolve"
import { TASKS } from "../../tasks"
import type { WrittenDoctype } from "../read/abilities"
import type { SyncContext } from "../read/context"
import type { Family } from "../read/documents"
import { isItemListing } from "../source/names"

export type Write = { doctype: WrittenDoctype; docname: string; values: Record<string, string | null> }

/** Only ids that ERPNext does not have yet, so the webhook that a write sets off leads to no further write. */
export function missingIds({ listing, members }: Family, links: NewItemLink[]): Write[] {
  const writes: Write[] = []
  for (const own of distinct([listing, ...members.map((member) => member.listing)])) {
    const link = links.find(({ website_item }) => website_item === own.name)
    if (!link || isItemListing(own.name) || (own.medusa_id === link.product_id && own.medusa_variant_id === link.variant_id)) continue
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

export const toWriteTask = (data: Write): QueueTask<Write> => ({ key: keyOf(data), data })

/** By key: the ids that wait in the queue, or that were skipped or refused. */
async function readUnwritten(
  container: MedusaContainer,
  documents: Omit<Write, "values">[],
): Promise<Map<string, unknown>> {
  const held = await forKeys(
    documents.map(({ docname }) => docname),
    (docname) => erpnextOf(container).listErpnextWrites({ docname }),
  )
  const queued = await queueOf(container).store.list<Write>(TASKS.WRITE, { keys: documents.map(keyOf) })
  return new Map([...held, ...distinct(queued.map((task) => task.data))].map((write) => [keyOf(write), write.values]))
}

export async function queueWrites({ container, abilities, dryRun }: SyncContext, all: Write[]): Promise<void> {
  const writes = all.filter((write) => !dryRun && abilities.writable.includes(write.doctype))
  const unwritten = await readUnwritten(container, writes)
  const fresh = writes.filter((write) => !isDeepStrictEqual(unwritten.get(keyOf(write)), write.values))
  await enqueue(container, TASKS.WRITE, fresh.map(toWriteTask))
}

/** Their documents may have been put right. A task without data takes the ids that were held. */
export async function queueSkippedWrites(container: MedusaContainer): Promise<void> {
  const skipped = await erpnextOf(container).listErpnextWrites({ skipped: true }, { select: ["doctype", "docname"] })
  await queueOf(container).store.postpone(
    TASKS.WRITE,
    skipped.map((write) => ({ key: keyOf(write) })),
    new Date(),
  )
}

/** After something that kept the ids waiting has ended. */
export function wakeWrites(container: MedusaContainer): Promise<void> {
  return container.resolve(Modules.EVENT_BUS).emit({ name: TASKS.WRITE, data: {} })
}

/** The listings whose `medusa_id` was written and has since been cleared, which asks for a fresh export. */
export async function clearedListings({ container, abilities }: SyncContext, linked: Family[]): Promise<Set<string>> {
  if (!abilities.writable.includes("Website Item")) return new Set()
  const blank = linked.flatMap(({ listing }) =>
    listing.medusa_id ? [] : { doctype: "Website Item" as const, docname: listing.name },
  )
  const unwritten = await readUnwritten(container, blank)
  return new Set(blank.filter((listing) => !unwritten.has(keyOf(listing))).map(({ docname }) => docname))
}
