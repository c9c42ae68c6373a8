import { indexBy } from "../../helpers/lists"
import { messageOf } from "../../helpers/message-of"
import type { Outcome } from "../admin-api"
import { erpnextOf } from "../resolve"
import { allowPartShipments } from "./apply/allow-part-shipments"
import { placePictures } from "./apply/pictures"
import { removeEmptyPriceLists } from "./apply/price-lists"
import { syncGroups } from "./apply/sync-groups"
import { syncTasks } from "./apply/sync-tasks"
import { findStale } from "./find-stale"
import { finishListing } from "./finish-listing"
import { type Problem, saveProblems } from "./item-problems"
import { noteListings } from "./note-listings"
import { queuePictures } from "./pictures/queue-pictures"
import { toTask } from "./plan/tasks"
import type { Task } from "./plan/types"
import type { SyncContext } from "./read/context"
import type { Listing } from "./read/documents"
import { readFamilies } from "./read/families"
import { touchedListings } from "./read/touched"
import { relink } from "./relink"
import { note, type Report } from "./report"
import { isItemListing } from "./source/names"
import { clearedListings, missingIds, queueWrites } from "./write-back/queue-writes"
import { asksToSkip } from "./write-back/reset-skips"

/** "changed" trusts the fingerprints, "all" compares every field, and "afresh" also undoes what Task.afresh names. */
export type Depth = "changed" | "all" | "afresh"

/**
 * Read, plan, apply: the one path from listings to products. The caller holds the catalogue's lock.
 * Returns how many of them are linked to a product afterwards.
 */
export async function syncListings(
  context: SyncContext,
  listings: Listing[],
  report: Report,
  depth: Depth = "changed",
): Promise<number> {
  if (!listings.length) return 0
  const { container, rules, dryRun } = context
  const erpnext = erpnextOf(container)
  const linksRead = erpnext.readItemLinks(listings.map(({ name }) => name))
  const [all, links, touched] = await Promise.all([
    readFamilies(context, listings),
    linksRead,
    linksRead.then((links) => touchedListings(context, links)),
  ])
  const linksOf = Map.groupBy(await relink(context, all, links), (link) => link.listing)
  // A plain Item that is not for sale stays a draft if it has a product, but gets none.
  const families = all.filter(
    ({ listing: { name, published } }) => published || !isItemListing(name) || linksOf.has(name),
  )
  const familyOf = indexBy(families, ({ listing }) => listing.name)
  const [idsOf, cleared] = await Promise.all([
    syncGroups(
      context,
      families.flatMap(({ listing, item, furtherGroups }) => [listing.item_group ?? item.item_group, ...furtherGroups]),
    ),
    clearedListings(
      context,
      families.filter(({ listing }) => linksOf.has(listing.name) && !isItemListing(listing.name)),
    ),
  ])
  const tell = ({ wanted: { item_code, title } }: Task, outcome: Outcome, message?: string): void =>
    note(report, { outcome, item_code, title, message })

  const tasks = [...familyOf].map(([name, family]) => ({
    family,
    task: toTask(family, linksOf.get(name) ?? [], rules, idsOf, depth === "afresh" || cleared.has(name)),
  }))
  const { stale, copies } = await findStale(
    context,
    tasks.map(({ task }) => task),
  )
  const due: Task[] = []
  report.counts.skipped += listings.length - families.length
  for (const { family, task } of tasks) {
    const { listing } = task.wanted
    const isUnchanged =
      task.fingerprint === task.mainLink?.fingerprint &&
      !touched.has(listing) &&
      !stale.has(listing) &&
      !asksToSkip(family)
    if (!task.mainLink && !task.wanted.variants.length) tell(task, "skipped", "The template has no variant for sale.")
    else if (depth === "changed" && isUnchanged && !task.afresh) tell(task, "unchanged")
    else due.push(task)
  }

  const pictures = placePictures(
    context,
    due.flatMap(({ wanted }) => wanted.pictures),
    copies,
  )
  const { synced, failed } = await syncTasks(context, due, pictures)
  const synced_at = new Date()
  const problems: Problem[] = []
  for (const one of synced) {
    const { wanted } = one.plan.task
    const warning = await finishListing(context, familyOf.get(wanted.listing)!, one, pictures)
    if (warning) report.counts.warnings++
    if (warning) problems.push(warning)
    tell(
      one.plan.task,
      wanted.skipsContent && one.outcome === "unchanged" ? "skipped" : one.outcome,
      warning?.error as string | undefined,
    )
  }
  for (const { task, error } of failed) {
    const { listing, title, item_code } = task.wanted
    problems.push({ listing, title: `${title} (${item_code})`, product_id: task.mainLink?.product_id, error })
    tell(task, "failed", messageOf(error))
  }
  const errorOf = new Map(failed.map(({ task, error }) => [task, error]))
  await noteListings(
    context,
    listings.map(({ name }) => name),
    tasks.map((one) => ({ ...one, error: errorOf.get(one.task) })),
  )
  if (dryRun) return linksOf.size

  const replaced = synced.flatMap(({ plan }) => [plan.task.wanted.listing, ...plan.match.succeeds])
  if (synced.length)
    await erpnext.replaceItemLinks(
      replaced,
      synced.flatMap((one) => one.links),
      synced_at,
    )
  await allowPartShipments(context, synced)
  await saveProblems(container, replaced, problems)
  await queuePictures(context, synced, pictures)
  if (synced.some(({ outcome }) => outcome === "updated")) await removeEmptyPriceLists(context)
  const newLinks = new Map(synced.map((one) => [one.plan.task.wanted.listing, one.links]))
  await queueWrites(
    context,
    [...familyOf].flatMap(([name, family]) => missingIds(family, newLinks.get(name) ?? linksOf.get(name) ?? [])),
  )
  return new Set([...linksOf.keys(), ...newLinks.keys()]).size
}
