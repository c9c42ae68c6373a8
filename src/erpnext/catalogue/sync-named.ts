import { setTimeout as pause } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { chunks } from "../lists"
import { withLock } from "../locks"
import { erpnextOf } from "../resolve"
import { PAGE_SIZE } from "./apply/sync-tasks"
import { readContext, type SyncContext } from "./read/context"
import { IS_LEAD, readListings } from "./read/families"
import { removeListings } from "./remove-listings"
import { emptyReport, type Report } from "./report"
import { type Depth, syncListings } from "./sync-listings"

/** Held from reading a page to having applied it, so that older data never overwrites newer. */
export function withCatalogueLock<Result>(container: MedusaContainer, job: () => Promise<Result>): Promise<Result> {
  return withLock(container, "catalogue", job, 1800)
}

/** Redis's lock has no queue: a waiter asks again at least once a second, and a run would never let go for that long. */
export async function letHintsPass(container: MedusaContainer): Promise<void> {
  const due = await erpnextOf(container).listErpnextHints({ due_at: { $lte: new Date() } }, { select: ["id"], take: 1 })
  if (due.length) await pause(1100)
}

/** Syncs up to a page of Website Items, and returns the names of those that are gone. */
export function syncPage(context: SyncContext, names: string[], report: Report, depth?: Depth): Promise<string[]> {
  return withCatalogueLock(context.container, async () => {
    const listings = await readListings(context, { filters: [["name", "in", names], IS_LEAD] })
    await syncListings(context, listings, report, { depth })
    const listed = new Set(listings.map(({ name }) => name))
    return names.filter((name) => !listed.has(name))
  })
}

/** Outside a run: for a webhook, a retry, or "Sync now" on a product. */
export async function syncNamed(container: MedusaContainer, all: string[], depth?: Depth): Promise<Report> {
  const report = emptyReport()
  if (!all.length) return report
  const context = await readContext(container)
  for (const names of chunks(all, PAGE_SIZE)) {
    const gone = await syncPage(context, names, report, depth)
    if (gone.length) await withCatalogueLock(container, () => removeListings(context, gone, report))
  }
  return report
}

export async function syncProduct(container: MedusaContainer, { product_id }: { product_id: string }): Promise<Report> {
  const leads = await erpnextOf(container).listErpnextItemLinks({ product_id, is_lead: true })
  if (!leads.length) throw new MedusaError(MedusaError.Types.NOT_FOUND, "This product does not come from ERPNext.")
  return syncNamed(
    container,
    leads.map((lead) => lead.listing),
    "afresh",
  )
}
