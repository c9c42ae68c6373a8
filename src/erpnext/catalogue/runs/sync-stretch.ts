import { sharedGroupSync } from "../apply/sync-groups"
import { PAGE_SIZE } from "../apply/sync-tasks"
import type { SyncContext } from "../read/context"
import type { Family, WebsiteItem } from "../read/documents"
import { listingsAfter, readFamilies } from "../read/families"
import type { Report } from "../report"
import { syncListings } from "../sync-listings"

const STRETCH_MS = 1000

type Stretch = { last: string | null; listings: number; linked: number; isEnd: boolean }
type Page = { listings: WebsiteItem[]; families?: Family[] }

function readAhead(context: SyncContext, name: string | null): Promise<Page> {
  const page = listingsAfter(context, name, PAGE_SIZE).then(async (listings) => ({
    listings,
    families: await readFamilies(context, listings),
  }))
  // It is awaited later, because a failed read must not let go of the lock while the page before is being written.
  page.catch(() => undefined)
  return page
}

/** A page with much to write uses up the stretch, and what was read ahead would be thrown away. */
const isMostlyUnchanged = ({ counts }: Report): boolean => counts.unchanged >= counts.created + counts.updated

/**
 * Syncs the pages after `cursor` for about a second, reading each while the one before is compared. The caller holds the
 * catalogue's lock throughout, so a page that was read ahead cannot overwrite what a webhook brought.
 */
export async function syncStretch(context: SyncContext, cursor: string | null, report: Report): Promise<Stretch> {
  const stretch: Stretch = { last: cursor, listings: 0, linked: 0, isEnd: false }
  const deadline = Date.now() + STRETCH_MS
  const groups = sharedGroupSync(context)
  let next: Promise<Page> | undefined
  do {
    const { listings, families }: Page = next
      ? await next
      : { listings: await listingsAfter(context, stretch.last, PAGE_SIZE) }
    stretch.last = listings.at(-1)?.name ?? stretch.last
    stretch.listings += listings.length
    stretch.isEnd = listings.length < PAGE_SIZE
    next = !stretch.isEnd && isMostlyUnchanged(report) ? readAhead(context, stretch.last) : undefined
    stretch.linked += await syncListings(context, listings, report, { families, groups })
  } while (!stretch.isEnd && Date.now() <= deadline)
  return stretch
}
