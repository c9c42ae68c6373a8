import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { chunks } from "../../helpers/lists"
import { withLock } from "../locks"
import { erpnextOf } from "../resolve"
import type { Hint } from "../tasks"
import { syncGroups } from "./apply/sync-groups"
import { PAGE_SIZE } from "./apply/sync-tasks"
import { affectedListings } from "./read/affected-listings"
import { readContext, type SyncContext } from "./read/context"
import { removeListings } from "./remove-listings"
import { emptyReport, type Report } from "./report"
import { findListings, unlistedLinks } from "./source/listings"
import { successorsOfNames } from "./source/successors"
import { type Depth, syncListings } from "./sync-listings"

const LOCK_WAIT_SECONDS = 1800

/**
 * Held from reading a page to having applied it, so that older data never overwrites newer. A lock in Redis has no
 * line of waiters, so whoever is next holds a second one. A run gives that up before each page, and so lets them pass.
 */
export async function withCatalogueLock<Result>(
  { container, isRun }: SyncContext,
  job: () => Promise<Result>,
): Promise<Result> {
  const locked = (): Promise<Result> => withLock(container, "catalogue", job, LOCK_WAIT_SECONDS)
  if (!isRun) return withLock(container, "catalogue-next", locked, LOCK_WAIT_SECONDS)
  await withLock(container, "catalogue-next", async () => {}, LOCK_WAIT_SECONDS)
  return locked()
}

/** Syncs up to a page of listings, and returns the names of those that are gone. */
export function syncPage(context: SyncContext, names: string[], report: Report, depth?: Depth): Promise<string[]> {
  return withCatalogueLock(context, async () => {
    const { listings, gone } = await findListings(context, names)
    await syncListings(context, listings, report, depth)
    return gone
  })
}

/** After a full run has read every listing: makes drafts of the products whose Items are no longer chosen. */
export async function syncUnlisted(context: SyncContext, report: Report): Promise<void> {
  for await (const names of unlistedLinks(context)) {
    await withCatalogueLock(context, async () => {
      const successors = [...(await successorsOfNames(context, names)).values()]
      const listings = successors.flatMap(({ listing, isListed }) => (isListed ? [] : listing))
      for (const page of chunks(listings, PAGE_SIZE)) await syncListings(context, page, report)
    })
  }
}

/** Outside a run: for a webhook, a retry, or "Sync now" on a product. */
export async function syncNamed(container: MedusaContainer, all: string[], depth?: Depth): Promise<Report> {
  const report = emptyReport()
  if (!all.length) return report
  const context = await readContext(container)
  for (const names of chunks(all, PAGE_SIZE)) {
    const gone = await syncPage(context, names, report, depth)
    if (gone.length) await withCatalogueLock(context, () => removeListings(context, gone, report))
  }
  return report
}

/** Syncs the products that these documents bear on, and deletes those whose listing is gone. */
export async function syncAffected(container: MedusaContainer, hints: Hint[], depth?: Depth): Promise<Report> {
  return syncNamed(container, await affectedListings(container, hints), depth)
}

/** Follows new names, moves and deletions of Item Groups. */
export async function syncAllGroups(container: MedusaContainer): Promise<void> {
  const context = await readContext(container)
  await withCatalogueLock(context, () => syncGroups(context, []))
}

export async function syncProduct(container: MedusaContainer, product_id: string): Promise<Report> {
  const mainLinks = await erpnextOf(container).listErpnextItemLinks({ product_id, is_main: true })
  if (!mainLinks.length) throw new MedusaError(MedusaError.Types.NOT_FOUND, "This product does not come from ERPNext.")
  return syncNamed(
    container,
    mainLinks.map((mainLink) => mainLink.listing),
    "afresh",
  )
}
