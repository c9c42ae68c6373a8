import { hash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { chunks } from "../../helpers/lists"
import type { Run } from "../../modules/erpnext/service"
import type { Counts, Sample } from "../admin-api"
import { syncGroups } from "../catalogue/apply/sync-groups"
import { PAGE_SIZE } from "../catalogue/apply/sync-tasks"
import { needsConfirmation } from "../catalogue/plan/removal-guard"
import { syncPriceGroups } from "../catalogue/pricing/price-groups"
import { affectedListings } from "../catalogue/read/affected-listings"
import { readChanges } from "../catalogue/read/changes"
import { readContext, type SyncContext } from "../catalogue/read/context"
import { removeListings } from "../catalogue/remove-listings"
import { emptyReport, type Report } from "../catalogue/report"
import { findMissing, listingsAfter, missingAmong } from "../catalogue/source/listings"
import { syncListings } from "../catalogue/sync-listings"
import { syncPage, syncUnlisted, withCatalogueLock } from "../catalogue/sync-named"
import { queueSkippedWrites } from "../catalogue/write-back/queue-writes"
import { listFindings } from "../findings/list"
import { erpnextOf } from "../resolve"
import { checkAfterRun } from "../setup/checks/check-site"
import { HELD_RUN, PROGRESS, type Progress } from "./progress"

const QUIET_PAGE_SIZE = 2.5 * PAGE_SIZE

type Save = (
  changes: Partial<Pick<Run, "done" | "total" | "cursor" | "held_removals" | "attempts" | "samples">>,
) => Promise<unknown>

async function countLinked({ container }: SyncContext): Promise<number> {
  return (await erpnextOf(container).listAndCountErpnextItemLinks({ is_main: true }, { select: ["id"], take: 1 }))[1]
}

/** Returns the linked listings that are gone. */
async function syncAll(context: SyncContext, run: Run, report: Report, save: Save): Promise<string[]> {
  let { cursor, done } = run
  let linked = 0
  await save({ total: await context.source.count() })
  for (let size = PAGE_SIZE; size;) {
    const unchanged = report.counts.unchanged
    const listings = await withCatalogueLock(context, async () => {
      const page = await listingsAfter(context, cursor, size)
      linked += await syncListings(context, page, report)
      return page
    })
    await save({ cursor: (cursor = listings.at(-1)?.name ?? cursor), done: (done += listings.length), attempts: 1 })
    // A page is small so that webhooks do not wait long for its writes. Where little changes, requests cost more.
    const isQuiet = report.counts.unchanged - unchanged > 0.9 * size
    size = listings.length < size ? 0 : isQuiet ? QUIET_PAGE_SIZE : PAGE_SIZE
  }
  if (linked === (await countLinked(context))) return []
  await syncUnlisted(context, report)
  return findMissing(context)
}

async function syncChanges(context: SyncContext, since: string | Date, report: Report, save: Save): Promise<string[]> {
  const names = await affectedListings(context.container, await readChanges(context, since))
  const gone: string[] = []
  let done = 0
  await save({ total: names.length, done })
  for (const page of chunks(names, PAGE_SIZE)) {
    gone.push(...(await syncPage(context, page, report)))
    await save({ done: (done += page.length) })
  }
  // Without the right to read Deleted Document, only the count gives a deletion away.
  const listed = await context.source.count()
  return gone.length || listed < (await countLinked(context)) ? findMissing(context) : []
}

/** A full run that was killed goes on after the last page that it finished. */
export async function performRun(container: MedusaContainer, run: Run, signal: AbortSignal): Promise<void> {
  const erpnext = erpnextOf(container)
  const report = run.cursor
    ? { counts: run.counts as Counts, samples: (run.samples?.items ?? []) as Sample[] }
    : emptyReport()
  const save: Save = async (changes) => {
    await erpnext.updateErpnextRuns({
      id: run.id,
      counts: report.counts,
      samples: { items: report.samples },
      ...changes,
    })
    signal.throwIfAborted()
  }
  const progress = await erpnext.getValue<Progress>(PROGRESS)
  if (progress && run.kind === "full" && !run.dry_run) await erpnext.setValue(PROGRESS, { ...progress, settings: null })

  const context = await readContext(container, { dryRun: run.dry_run, isRun: true })
  const { rules, abilities, clock } = context
  await erpnext.setValue("currency", rules.shop.currency)
  const settings = hash("sha1", JSON.stringify([context.siteSettings, rules.shop, abilities]))
  // The first import is the merchant's to start, so until then the poll takes only what changed since set-up.
  const since = progress
    ? progress.settings === settings && progress.cursor
    : run.trigger === "poll" && (await erpnext.getConnectedAt())
  const isFull = run.kind === "full" || !since
  const missing = isFull ? await syncAll(context, run, report, save) : await syncChanges(context, since, report, save)

  const isHeld =
    missing.length > 0 && needsConfirmation(missing.length, await countLinked(context), run.confirmed_removals)
  await withCatalogueLock(context, async () => {
    for (const names of isHeld && !run.dry_run ? [] : chunks(missing, PAGE_SIZE))
      await removeListings(context, await missingAmong(context, names), report)
    await syncGroups(context, [])
  })
  if (isFull) await checkAfterRun(context)
  const findings = run.dry_run ? await listFindings(container) : []
  await save({ held_removals: isHeld ? missing.length : 0, samples: { items: report.samples, findings } })
  if (run.dry_run) return

  await syncPriceGroups(context)
  if (isFull) await queueSkippedWrites(container)
  if (isHeld || isFull) await erpnext.setValue(HELD_RUN, isHeld ? run.id : null)
  const age = run.cursor && run.started_at ? Date.now() - run.started_at.getTime() : 0
  if (progress || isFull) await erpnext.setValue(PROGRESS, { cursor: new Date(clock.now.getTime() - age), settings })
}
