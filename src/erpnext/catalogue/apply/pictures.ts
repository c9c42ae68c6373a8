import { createHash } from "node:crypto"
import { Modules } from "@medusajs/framework/utils"
import pLimit from "p-limit"
import { isErpnextError, messageOf } from "../../client/error"
import { distinct, forKeys } from "../../lists"
import { erpnextOf } from "../../resolve"
import type { SyncContext } from "../read/context"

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

async function copy({ container, client }: SyncContext, path: string): Promise<string | null> {
  const bytes = await client.download(path, MAX_BYTES)
  const [format] = Object.entries(FORMATS).find(([, start]) => start.test(bytes.toString("latin1", 0, 12))) ?? []
  if (!format) return null
  const { url } = await container.resolve(Modules.FILE).createFiles({
    filename: `erpnext-${createHash("sha256").update(path).digest("hex").slice(0, 16)}.${format}`,
    mimeType: `image/${format}`,
    content: bytes.toString("base64"),
    access: "public",
  })
  await erpnextOf(container).createErpnextReferences({ kind: "picture", key: path, target: url })
  return url
}

function reasonOf(error: unknown): string {
  if (isErpnextError(error) && error.status === 404) return "is missing in ERPNext."
  if (isErpnextError(error) && error.status === 403) return "is private."
  return `could not be copied: ${messageOf(error)}`
}

/** Copies each of the site's public pictures once. A picture on another host is linked, and never fetched. */
export async function copyPictures(context: SyncContext, addresses: string[]): Promise<Pictures> {
  const pictures: Pictures = { urls: new Map(), problems: new Map() }
  const copies = await forKeys(distinct(addresses), (key) =>
    erpnextOf(context.container).listErpnextReferences({ kind: "picture", key }),
  )
  for (const { key, target } of copies) pictures.urls.set(key, target)
  let faults = 0

  async function bring(address: string): Promise<unknown> {
    const fail = (reason: string): unknown => pictures.problems.set(address, `The picture ${address} ${reason}`)
    const path = address.startsWith(`${context.client.url}/`) ? address.slice(context.client.url.length) : address
    if (/^https?:\/\//.test(path) && URL.canParse(path)) return pictures.urls.set(address, path)
    if (path.startsWith("/private/")) return fail("is private.")
    if (!path.startsWith("/files/") || path.includes("/../")) return fail("is not one of ERPNext's public files.")
    if (context.dryRun) return pictures.urls.set(address, path)
    if (faults >= FAULTS_BEFORE_GIVING_UP) return fail("could not be copied, because ERPNext was not answering.")
    try {
      const url = await copy(context, path)
      return url ? pictures.urls.set(address, url) : fail("is not a PNG, JPEG, GIF, WebP or AVIF file.")
    } catch (error) {
      if (isErpnextError(error) && error.transient) faults++
      return fail(reasonOf(error))
    }
  }

  const limit = pLimit(AT_ONCE)
  await Promise.all(
    distinct(addresses)
      .filter((address) => !pictures.urls.has(address))
      .map((address) => limit(bring, address)),
  )
  return pictures
}
