import { PAGE_SIZE } from "../apply/sync-tasks"
import type { SyncContext } from "../read/context"
import type { WebsiteItem } from "../read/documents"
import { IS_LEAD, readListings } from "../read/families"
import type { Report } from "../report"
import { syncListings } from "../sync-listings"

const STRETCH_MS = 1000

type Stretch = { last: string | null; listings: number; linked: number; isEnd: boolean }

/**
 * Syncs the pages after `cursor` for about a second, reading each while the one before is compared. The caller holds the
 * catalogue's lock throughout, so a page that was read ahead cannot overwrite what a webhook brought.
 */
export async function syncStretch(context: SyncContext, cursor: string | null, report: Report): Promise<Stretch> {
  const readAfter = (name: string | null): Promise<WebsiteItem[]> =>
    readListings(context, { filters: name ? [IS_LEAD, ["name", ">", name]] : [IS_LEAD], limit: PAGE_SIZE })
  const stretch: Stretch = { last: cursor, listings: 0, linked: 0, isEnd: false }
  const deadline = Date.now() + STRETCH_MS
  let page = await readAfter(cursor)
  do {
    stretch.last = page.at(-1)?.name ?? stretch.last
    stretch.listings += page.length
    stretch.isEnd = page.length < PAGE_SIZE
    const next = stretch.isEnd ? Promise.resolve([]) : readAfter(stretch.last)
    // Not awaited together, because a failed read must not let go of the lock while this page is being written.
    next.catch(() => undefined)
    stretch.linked += await syncListings(context, page, report)
    if (Date.now() > deadline) break
    page = await next
  } while (!stretch.isEnd)
  return stretch
}
