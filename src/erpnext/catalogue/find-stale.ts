import { lackingTaxRule } from "./apply/tax-rules"
import type { Task } from "./plan/types"
import type { SyncContext } from "./read/context"
import { type Copy, pathOf, readCopies } from "./read/picture-copies"

/** Whether one of its pictures was replaced in ERPNext. Another product may already have brought the new copy. */
function hasOldPicture({ wanted, applied }: Task, copies: Map<string, Copy>, siteUrl: string): boolean {
  if (wanted.skipsContent || applied?.shared) return false
  return wanted.pictures.some((address) => {
    const copy = copies.get(pathOf(address, siteUrl))
    return copy && (copy.isOutdated || !applied?.pictures.includes(copy.url))
  })
}

/** The listings that need a sync although their documents are as they were, and the copies of their pictures. */
export async function findStale(
  context: SyncContext,
  tasks: Task[],
): Promise<{ stale: Set<string>; copies: Map<string, Copy> }> {
  const addresses = tasks.flatMap(({ wanted }) => wanted.pictures)
  const [copies, stale] = await Promise.all([readCopies(context, addresses), lackingTaxRule(context, tasks)])
  for (const task of tasks) if (hasOldPicture(task, copies, context.client.url)) stale.add(task.wanted.listing)
  return { stale, copies }
}
