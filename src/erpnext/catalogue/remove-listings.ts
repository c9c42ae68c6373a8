import { chunks } from "../../helpers/lists"
import { messageOf } from "../../helpers/message-of"
import type { ItemLink } from "../../modules/erpnext/service"
import { clearFailures, PICTURES } from "../failures"
import { erpnextOf } from "../resolve"
import { removeEmptyPriceLists } from "./apply/price-lists"
import { retireProducts, STILL_RESERVED } from "./apply/retire"
import { BATCH_SIZE } from "./apply/sync-tasks"
import { type Problem, saveProblems } from "./item-problems"
import { noteListings } from "./note-listings"
import type { SyncContext } from "./read/context"
import { note, type Report } from "./report"

async function retire(context: SyncContext, mainLinks: ItemLink[]): Promise<Problem[]> {
  const about = ({ listing, item_code, product_id }: ItemLink): Omit<Problem, "error"> => ({
    listing,
    title: item_code,
    product_id,
  })
  try {
    const kept = await retireProducts(context.container, mainLinks)
    const { message: error, advice } = STILL_RESERVED
    return mainLinks
      .filter((mainLink) => kept.includes(mainLink.listing))
      .map((mainLink) => ({ ...about(mainLink), error, advice, severity: "warning" }))
  } catch (error) {
    if (mainLinks.length === 1) return [{ ...about(mainLinks[0]), error }]
    const problems: Problem[] = []
    for (const half of chunks(mainLinks, Math.ceil(mainLinks.length / 2)))
      problems.push(...(await retire(context, half)))
    return problems
  }
}

/** Takes what was said about these listings out of the failed list, but for `problems`, and out of the site check. */
export async function forgetListings(context: SyncContext, names: string[], problems: Problem[] = []): Promise<void> {
  await saveProblems(context.container, names, problems)
  await clearFailures(context.container, PICTURES, names)
  await noteListings(context, names, [])
}

/** Deletes the products of listings that are gone. The caller holds the catalogue's lock. */
export async function removeListings(context: SyncContext, all: string[], report: Report): Promise<void> {
  const erpnext = erpnextOf(context.container)
  for (const names of chunks(all, BATCH_SIZE)) {
    const mainLinks = await erpnext.listErpnextItemLinks({ listing: names, is_main: true })
    const problems = context.dryRun ? [] : await retire(context, mainLinks)
    for (const { listing, item_code } of mainLinks) {
      const problem = problems.find((one) => one.listing === listing)
      if (problem?.severity) report.counts.warnings++
      const outcome = !problem ? "deleted" : problem.severity ? "skipped" : "failed"
      note(report, { outcome, item_code, title: item_code, message: problem && messageOf(problem.error) })
    }
    if (context.dryRun) continue
    await erpnext.replaceItemLinks(
      names.filter((name) => !problems.some(({ listing }) => listing === name)),
      [],
      new Date(),
    )
    await forgetListings(context, names, problems)
  }
  if (all.length && !context.dryRun) await removeEmptyPriceLists(context)
}
