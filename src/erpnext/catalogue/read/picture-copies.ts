import { z } from "@medusajs/framework/zod"
import pLimit from "p-limit"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import { ifDenied, isErpnextError } from "../../client/error"
import { text } from "../../client/fields"
import { erpnextOf } from "../../resolve"
import type { SyncContext } from "./context"

/** The shop's copy of one of the site's files. */
export type Copy = { url: string; isOutdated: boolean }

/** In place of a copy's URL, so that a file that is no picture is not downloaded again either. */
export const NO_PICTURE = ""

const fileRow = z.object({ file_url: z.string(), content_hash: text })

/** The file's path, if the address is the site's own in full. */
export function pathOf(address: string, siteUrl: string): string {
  if (!address.startsWith(`${siteUrl}/`)) return address
  const path = address.slice(siteUrl.length)
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** By path. A file that came by Data Import has no File, and so no hash. */
export async function readHashes({ client }: SyncContext, paths: string[]): Promise<Map<string, string | null>> {
  const files = await forKeys(paths, () =>
    client.list("File", fileRow, {
      filters: [
        ["file_url", "in", paths],
        ["content_hash", "is", "set"],
      ],
      order_by: "creation asc",
    }),
  ).catch(ifDenied([]))
  return new Map(files.map((file) => [file.file_url, file.content_hash]))
}

/** The copies that there are of these pictures, by path, and whether each file has been replaced since. */
export async function readCopies(context: SyncContext, addresses: string[]): Promise<Map<string, Copy>> {
  const { client, container, dryRun, triedPictures } = context
  const erpnext = erpnextOf(container)
  const references = await forKeys(distinct(addresses.map((address) => pathOf(address, client.url))), (paths) =>
    erpnext.readPictures(paths),
  )
  const newest = indexBy(references, (reference) => reference.key)
  const hashes = await readHashes(
    context,
    [...newest.keys()].filter((path) => !triedPictures?.has(path)),
  )
  let isAnswering = true

  async function isReplaced({ id, key, source_version, created_at }: (typeof references)[number]): Promise<boolean> {
    if (triedPictures?.has(key)) return false
    const hash = hashes.get(key)
    if (hash && source_version) return hash !== source_version
    // While the file is missing or the site is down, the copy is all there is.
    const file =
      isAnswering &&
      (await client.describeFile(key).catch((error) => {
        if (!isErpnextError(error)) throw error
        isAnswering &&= !error.transient
      }))
    if (!file) return false
    if (source_version) return file.tag !== source_version
    // A copy from before versions were kept goes by its age, once.
    if (file.modified && file.modified > created_at) return true
    if (!dryRun) await erpnext.updateErpnextReferences({ id, source_version: hash ?? file.tag })
    return false
  }

  const limit = pLimit(4)
  const copies = [...newest.values()].map(async (reference): Promise<[string, Copy]> => [
    reference.key,
    { url: reference.target, isOutdated: await limit(isReplaced, reference) },
  ])
  return new Map(await Promise.all(copies))
}
