import { DateTime } from "luxon"

export type SiteClock = { timeZone: string; now: Date }

/** The site's date, now or at another time. */
export function siteDay({ timeZone, now }: SiteClock, time: Date = now): string {
  return DateTime.fromJSDate(time, { zone: timeZone }).toFormat("yyyy-MM-dd")
}

// A document is stamped before its transaction commits, so it can appear with a time that has already been read.
const OVERLAP_MS = 2 * 60_000

/**
 * The `modified` from which to read in order to miss nothing since `cursor`. Cursors come from the site's clock and
 * never from documents, whose `modified` can lie in the future.
 */
export function modifiedSince(cursor: string | Date, { timeZone, now }: SiteClock): string {
  const from = Math.min(new Date(cursor).getTime(), now.getTime()) - OVERLAP_MS
  // When summer time ends an hour of local times repeats, so the lower offset counts.
  const offset = Math.min(...[from, now.getTime()].map((time) => DateTime.fromMillis(time, { zone: timeZone }).offset))
  return DateTime.fromMillis(from + offset * 60_000, { zone: "utc" }).toFormat("yyyy-MM-dd HH:mm:ss")
}
