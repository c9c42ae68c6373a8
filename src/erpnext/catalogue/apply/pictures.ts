import { distinct } from "../../../helpers/lists"
import type { PictureFault } from "../pictures/copy-pictures"
import type { Task } from "../plan/types"
import type { SyncContext } from "../read/context"
import { type Copy, NO_PICTURE, pathOf } from "../read/picture-copies"

/** Each is by the picture's address in ERPNext. */
export type Pictures = {
  urls: Map<string | null, string>
  /** Why the shop cannot use it. */
  problems: Map<string, string>
  /** The path of a file that is still to be copied. */
  waiting: Map<string, string>
  /** Why copying it has just failed. */
  faults: Map<string, PictureFault>
}

type Place = { url?: string; problem?: string; isWaiting?: boolean; fault?: PictureFault | null }

function place({ dryRun, triedPictures }: SyncContext, path: string, copy: Copy | undefined): Place {
  if (/^https?:\/\//.test(path) && URL.canParse(path)) return { url: path }
  if (path.startsWith("/private/")) return { problem: "is private." }
  if (!path.startsWith("/files/") || path.includes("/../")) return { problem: "is not one of ERPNext's public files." }
  // A file that has just been tried is not asked for again, even if its web server names a new version every time.
  const fault = triedPictures?.get(path)
  if (fault === undefined && copy?.isOutdated !== false)
    return dryRun ? { url: path } : { url: copy?.url, isWaiting: true }
  if (!fault && copy?.url === NO_PICTURE) return { problem: "is not a PNG, JPEG, GIF, WebP or AVIF file." }
  return { url: copy?.url, fault }
}

/** What the shop can show now. It downloads nothing, and a picture on another host is only linked. */
export function placePictures(context: SyncContext, addresses: string[], copies: Map<string, Copy>): Pictures {
  const pictures: Pictures = { urls: new Map(), problems: new Map(), waiting: new Map(), faults: new Map() }
  for (const address of distinct(addresses)) {
    const path = pathOf(address, context.client.url)
    const { url, problem, isWaiting, fault } = place(context, path, copies.get(path))
    if (url) pictures.urls.set(address, url)
    if (problem) pictures.problems.set(address, `The picture ${address} ${problem}`)
    if (isWaiting) pictures.waiting.set(address, path)
    if (fault) pictures.faults.set(address, fault)
  }
  return pictures
}

/** A product goes on showing its former pictures until those that take their places have arrived. */
export function urlsFor({ wanted, applied }: Task, { urls, waiting, faults }: Pictures): Pictures["urls"] {
  const kept = wanted.pictures.map((address) => urls.get(address))
  const former = applied?.pictures.filter((url) => !kept.includes(url)) ?? []
  return new Map(
    wanted.pictures.flatMap((address, index) => {
      const isComing = waiting.has(address) || faults.get(address)?.isTemporary
      const url = kept[index] ?? (isComing && former.shift())
      return url ? [[address, url]] : []
    }),
  )
}

export function hasAllPictures({ wanted }: Task, { problems, waiting, faults }: Pictures): boolean {
  return !wanted.pictures.some((address) => problems.has(address) || waiting.has(address) || faults.has(address))
}
