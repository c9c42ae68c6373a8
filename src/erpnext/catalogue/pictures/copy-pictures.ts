import { createHash } from "node:crypto"
import { Modules } from "@medusajs/framework/utils"
import pLimit from "p-limit"
import { messageOf } from "../../../helpers/message-of"
import { isErpnextError, isTemporary } from "../../client/error"
import { erpnextOf } from "../../resolve"
import type { SyncContext } from "../read/context"
import { NO_PICTURE, readCopies, readHashes } from "../read/picture-copies"

/** `reason` completes "The picture …". */
export type PictureFault = { reason: string; isTemporary: boolean }
/** By path: null for a file whose copy is now up to date. */
export type TriedPictures = Map<string, PictureFault | null>

const MAX_BYTES = 20 * 2 ** 20
const AT_ONCE = 4
const FAULTS_BEFORE_GIVING_UP = 4

// By content, because the shop serves the copy from the admin's origin. SVG is left out: it can carry scripts.
const FORMATS = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
}

/** Gives the copy's URL. */
async function store({ container }: SyncContext, path: string, bytes: Buffer): Promise<string> {
  const [format] = Object.entries(FORMATS).find(([, start]) => start.test(bytes.toString("latin1", 0, 12))) ?? []
  if (!format) return NO_PICTURE
  const { url } = await container.resolve(Modules.FILE).createFiles({
    filename: `erpnext-${createHash("sha256").update(path).update(bytes).digest("hex").slice(0, 16)}.${format}`,
    mimeType: `image/${format}`,
    content: bytes.toString("base64"),
    access: "public",
  })
  return url
}

function toFault(error: unknown): PictureFault {
  if (isErpnextError(error) && error.status === 404) return { reason: "is missing in ERPNext.", isTemporary: false }
  if (isErpnextError(error) && error.status === 403) return { reason: "is private.", isTemporary: false }
  return { reason: `could not be copied: ${messageOf(error)}`, isTemporary: isTemporary(error) }
}

/** Copies each of these public files of the site's, unless the shop has it as it is now. */
export async function copyPictures(context: SyncContext, paths: string[], signal: AbortSignal): Promise<TriedPictures> {
  const copies = await readCopies(context, paths)
  const due = paths.filter((path) => copies.get(path)?.isOutdated !== false)
  const hashes = await readHashes(context, due)
  let faults = 0

  async function copy(path: string): Promise<PictureFault | null> {
    signal.throwIfAborted()
    if (faults >= FAULTS_BEFORE_GIVING_UP)
      return { reason: "could not be copied, because ERPNext was not answering.", isTemporary: true }
    try {
      const { bytes, tag } = await context.client.download(path, MAX_BYTES)
      const url = await store(context, path, bytes)
      await erpnextOf(context.container).savePicture(path, url, hashes.get(path) ?? tag)
      return null
    } catch (error) {
      if (isErpnextError(error) && error.transient) faults++
      return toFault(error)
    }
  }

  const limit = pLimit(AT_ONCE)
  const copied = new Map(await Promise.all(due.map(async (path) => [path, await limit(copy, path)] as const)))
  return new Map(paths.map((path) => [path, copied.get(path) ?? null]))
}
