import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { chunks } from "../../../helpers/lists"
import type { ErpnextClient, Filter } from "../../client/client"
import { ErpnextError, explain, isErpnextError, isOutage } from "../../client/error"
import { named, text } from "../../client/fields"
import { type Entry, replaceFindings } from "../../findings/store"
import { clientOf } from "../../resolve"
import { readFiles } from "../../saving/foresee"

const versionRow = named.extend({ docname: z.string(), creation: z.string(), owner: z.string(), data: z.string() })
const versionData = z.object({ changed: z.array(z.tuple([z.string(), z.unknown(), z.unknown()])).default([]) })
const listingRow = named.extend({ modified: z.string(), item_code: z.string(), web_item_name: text })

type Erased = z.output<typeof listingRow> & { picture: string }

/** The picture that this save erased, if the save was the connector's. */
function erasedBy(version: z.output<typeof versionRow>, apiUser: string): string | null {
  const { changed } = versionData.parse(JSON.parse(version.data))
  const [, picture, after] = changed.find(([field]) => field === "website_image") ?? []
  const isOurs = changed.some(
    ([field, , to]) =>
      (field.startsWith("medusa_") && to) || (field === "custom_skip_update_hook" && version.owner === apiUser),
  )
  return isOurs && !after && typeof picture === "string" ? picture : null
}

/** The Website Items whose picture an id write erased, and that have had none since. By name. */
async function findErased(client: ErpnextClient): Promise<Erased[]> {
  const filters: Filter[] = [
    ["ref_doctype", "=", "Website Item"],
    ["data", "like", '%"website_image"%'],
  ]
  const versions: z.output<typeof versionRow>[] = []
  for await (const page of client.pages("Version", versionRow, { filters })) versions.push(...page)
  if (!versions.length) return []
  const apiUser = await client.read("frappe.auth.get_logged_user", {}, z.string())
  versions.sort((a, b) => a.creation.localeCompare(b.creation))
  const pictureOf = new Map(versions.map((version) => [version.docname, erasedBy(version, apiUser)]))

  const erased: Erased[] = []
  const names = [...pictureOf.keys()].filter((name) => pictureOf.get(name)).sort()
  for (const some of chunks(names, 1000)) {
    const still: Filter[] = [
      ["name", "in", some],
      ["website_image", "is", "not set"],
    ]
    const listings = await client.list("Website Item", listingRow, { filters: still, order_by: "name asc" })
    erased.push(...listings.map((listing) => ({ ...listing, picture: pictureOf.get(listing.name) ?? "" })))
  }
  return erased
}

function toEntry({ name, item_code, web_item_name, picture }: Erased, problem?: string): Entry {
  const detail = problem ? `${picture}: ${problem}` : picture
  return { scope: name, doctype: "Website Item", docname: name, title: `${web_item_name} (${item_code})`, detail }
}

export async function erasedPictures(client: ErpnextClient): Promise<Entry[]> {
  // A site that no longer has webshop keeps the Versions of its Website Items.
  const found = await findErased(client).catch((error) =>
    isErpnextError(error, "DoesNotExistError") ? [] : Promise.reject(error),
  )
  return found.map((erased) => toEntry(erased))
}

/** ERPNext keeps a picture only if a public File has its address, so that comes first. */
async function putBack(client: ErpnextClient, { name, modified, picture }: Erased): Promise<void> {
  const advice = "Attach a public picture to the Website Item."
  if (picture.startsWith("/private/")) throw new ErpnextError("It is a private file.", { advice })
  const attachment = { attached_to_doctype: "Website Item", attached_to_name: name, attached_to_field: "website_image" }
  const files = (await readFiles(client, [picture])).get(picture)
  const { file_url } =
    files?.find((file) => !file.is_private) ??
    (await client
      .insert("File", { ...attachment, file_url: picture, is_private: 0 }, z.object({ file_url: z.string() }))
      .catch((error) => {
        const isMissing = isErpnextError(error) && /^(FileNotFound|OS)Error$/.test(error.excType ?? "")
        throw isMissing ? new ErpnextError("The file is no longer on the site.", { advice }) : error
      }))
  const changes = { website_image: file_url, modified }
  const saved = await client.update("Website Item", name, changes, z.object({ website_image: text }))
  if (!saved.website_image) throw new ErpnextError("ERPNext did not keep it.", { advice })
}

const SECONDS_AT_ONCE = 15

/** Puts back the pictures after the Website Item `after`, for a while. `next` says where to go on. */
export async function restorePictures(
  container: MedusaContainer,
  after = "",
): Promise<{ repaired: number; failed: number; next: string | null }> {
  const client = await clientOf(container)
  const all = await findErased(client)
  if (!after)
    await replaceFindings(
      container,
      "erased_picture",
      all.map((erased) => toEntry(erased)),
    )
  const deadline = Date.now() + SECONDS_AT_ONCE * 1000
  const result = { repaired: 0, failed: 0 }
  for (const erased of all.filter(({ name }) => name > after)) {
    const problem = await putBack(client, erased).catch((error) => {
      if (!isErpnextError(error) || isOutage(error)) throw error
      return explain(error)
    })
    result[problem ? "failed" : "repaired"]++
    await replaceFindings(container, "erased_picture", problem ? [toEntry(erased, problem)] : [], [erased.name])
    if (Date.now() > deadline) return { ...result, next: erased.name }
  }
  return { ...result, next: null }
}
