import { createHash } from "node:crypto"
import { Modules } from "@medusajs/framework/utils"
import pLimit from "p-limit"
import { distinct } from "../../../helpers/lists"
import { messageOf } from "../../../helpers/message-of"
import { isErpnextError } from "../../client/error"
import { erpnextOf } from "../../resolve"
import type { SyncContext } from "../read/context"
import { type Copy, pathOf, readHashes } from "../read/picture-copies"

export type Pictures = { urls: Map<string | null, string>; problems: Map<string, string> }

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

async function copy({ container, client }: SyncContext, path: string, hash?: string | null): Promise<string | null> {
  const { bytes, tag } = await client.download(path, MAX_BYTES)
  const [format] = Object.entries(FORMATS).find(([, start]) => start.test(bytes.toString("latin1", 0, 12))) ?? []
  if (!format) return null
  const { url } = await container.resolve(Modules.FILE).createFiles({
    filename: `erpnext-${createHash("sha256").update(path).update(bytes).digest("hex").slice(0, 16)}.${format}`,
    mimeType: `image/${format}`,
    content: bytes.toString("base64"),
    access: "public",
  })
  const erpnext = erpnextOf(container)
  const earlier = await erpnext.listErpnextReferences({ kind: "picture", key: path }, { select: ["id"] })
  await erpnext.createErpnextReferences({ kind: "picture", key: path, target: url, source_version: hash ?? tag })
  if (earlier.length) await erpnext.deleteErpnextReferences(earlier.map(({ id }) => id))
  return url
}

function reasonOf(error: unknown): string {
  if (isErpnextError(error) && error.status === 404) return "is missing in ERPNext."
  if (isErpnextError(error) && error.status === 403) return "is private."
  return `could not be copied: ${messageOf(error)}`
}

/** Copies each of the site's public pictures once, and again when it is replaced. One on another host is only linked. */
export async function copyPictures(
  context: SyncContext,
  addresses: string[],
  copies: Map<string, Copy>,
): Promise<Pictures> {
  const addressesOf = Map.groupBy(distinct(addresses), (address) => pathOf(address, context.client.url))
  const due = [...addressesOf.keys()].filter((path) => copies.get(path)?.isOutdated !== false)
  const hashes = await readHashes(context, context.dryRun ? [] : due.filter((path) => path.startsWith("/files/")))
  let faults = 0

  async function bring(path: string): Promise<{ url: string } | { problem: string }> {
    if (/^https?:\/\//.test(path) && URL.canParse(path)) return { url: path }
    if (path.startsWith("/private/")) return { problem: "is private." }
    if (!path.startsWith("/files/") || path.includes("/../"))
      return { problem: "is not one of ERPNext's public files." }
    if (context.dryRun) return { url: path }
    if (faults >= FAULTS_BEFORE_GIVING_UP) return { problem: "could not be copied, because ERPNext was not answering." }
    try {
      const url = await copy(context, path, hashes.get(path))
      return url ? { url } : { problem: "is not a PNG, JPEG, GIF, WebP or AVIF file." }
    } catch (error) {
      if (isErpnextError(error) && error.transient) faults++
      return { problem: reasonOf(error) }
    }
  }

  const limit = pLimit(AT_ONCE)
  const brought = new Map(await Promise.all(due.map(async (path) => [path, await limit(bring, path)] as const)))
  const pictures: Pictures = { urls: new Map(), problems: new Map() }
  for (const [path, same] of addressesOf) {
    const { url, problem } = { url: copies.get(path)?.url, problem: undefined, ...brought.get(path) }
    for (const address of same) {
      if (url) pictures.urls.set(address, url)
      if (problem) pictures.problems.set(address, `The picture ${address} ${problem}`)
    }
  }
  return pictures
}
