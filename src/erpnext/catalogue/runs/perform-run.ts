import { hash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import type { Run } from "../../../modules/erpnext/service"
import { listFindings } from "../../findings/list"
import { chunks } from "../../lists"
import { erpnextOf } from "../../resolve"
import { checkAfterRun } from "../../setup/checks/check-site"
import { syncGroups } from "../apply/sync-groups"
import { PAGE_SIZE } from "../apply/sync-tasks"
import { needsConfirmation } from "../plan/removal-guard"
import { affectedListings } from "../read/affected-listings"
import { readChanges } from "../read/changes"
import { readContext, type SyncContext } from "../read/context"
import { IS_LEAD } from "../read/families"
import { findMissing, missingAmong, removeListings } from "../remove-listings"
import { type Counts, emptyReport, type Report, type Sample } from "../report"
import { letHintsPass, syncPage, withCatalogueLock } from "../sync-named"
import { HELD_RUN, PROGRESS, type Progress } from "./progress"
import { syncStretch } from "./sync-stretch"

type Save = (
  changes: Partial<Pick<Run, "done" | "total" | "cursor" | "held_removals" | "attempts" | "samples">>,
) => Promise<unknown>

async function countLinked({ container }: SyncContext): Promise<number> {
  return (await erpnextOf(container).listAndCountErpnextItemLinks({ is_lead: true }, { select: ["id"], take: 1 }))[1]
}

/** Returns the linked listings that are gone. */
async function syncAll(context: SyncContext, run: Run, report: Report, save: Save): Promise<string[]> {
  let { cursor, done } = run
  let linked = 0
  await save({ total: await context.client.count("Website Item", [IS_LEAD]) })
  for (;;) {
    const stretch = await withCatalogueLock(context.container, () => syncStretch(context, cursor, report))
    linked += stretch.linked
    await save({ cursor: (cursor = stretch.last), done: (done += stretch.listings), attempts: 1 })
    if (stretch.isEnd) break
    await letHintsPass(context.container)
  }
  return linked === (await countLinked(context)) ? [] : findMissing(context)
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
  const listed = await context.client.count("Website Item", [IS_LEAD])
  return gone.length || listed < (await countLinked(context)) ? findMissing(context) : []
}

/** A full run that was killed goes on after the last page that it finished. */
export async function performRun(container: MedusaContainer, run: Run): Promise<void> {
  const erpnext = erpnextOf(container)
  const report = run.cursor
    ? { counts: run.counts as Counts, samples: (run.samples?.items ?? []) as Sample[] }
    : emptyReport()
  const save: Save = (changes) =>
    erpnext.updateErpnextRuns({ id: run.id, counts: report.counts, samples: { items: report.samples }, ...changes })
  const progress = await erpnext.getValue<Progress>(PROGRESS)
  if (progress && run.kind === "full" && !run.dry_run) await erpnext.setValue(PROGRESS, { ...progress, basis: null })

  const context = await readContext(container, { dryRun: run.dry_run, probe: true })
  const { rules, abilities, clock } = context
  await erpnext.setValue("currency", rules.shop.currency)
  const basis = hash("sha1", JSON.stringify([context.basis, rules.shop, abilities]))
  // The first import is the merchant's to start, so until then the poll takes only what changed since set-up.
  const since = progress
    ? progress.basis === basis && progress.cursor
    : run.trigger === "poll" && (await erpnext.getConnectedAt())
  const isFull = run.kind === "full" || !since
  const missing = isFull ? await syncAll(context, run, report, save) : await syncChanges(context, since, report, save)

  const isHeld = needsConfirmation(missing.length, await countLinked(context), run.confirmed_removals)
  await withCatalogueLock(container, async () => {
    for (const names of isHeld && !run.dry_run ? [] : chunks(missing, PAGE_SIZE))
      await removeListings(context, await missingAmong(context, names), report)
    await syncGroups(context, [])
  })
  if (isFull) await checkAfterRun(context)
  const findings = run.dry_run ? await listFindings(container) : []
  await save({ held_removals: isHeld ? missing.length : 0, samples: { items: report.samples, findings } })
  if (run.dry_run) return

  if (isFull) await erpnext.releaseSkippedWrites()
  if (isHeld || isFull) await erpnext.setValue(HELD_RUN, isHeld ? run.id : null)
  const age = run.cursor && run.started_at ? Date.now() - run.started_at.getTime() : 0
  if (progress || isFull) await erpnext.setValue(PROGRESS, { cursor: new Date(clock.now.getTime() - age), basis })
}
