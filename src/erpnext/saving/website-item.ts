import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../client/client"
import {
  attachesFile,
  changesRoute,
  firstOf,
  type Foresee,
  overwritten,
  readFiles,
  readLinked,
  type Stored,
} from "./foresee"

const FROM_ITEM = Object.fromEntries(
  ["item_name", "item_group", "has_variants", "variant_of", "stock_uom", "brand", "description"].map((field) => [
    field,
    field,
  ]),
)
const FROM_RECOMMENDED = {
  item_code: "item_code",
  website_item_name: "web_item_name",
  route: "route",
  website_item_image: "website_image",
  website_item_thumbnail: "thumbnail",
}

/** The Website Items whose copy of a recommended item is out of date. */
async function withOldRecommendations(client: ErpnextClient, docs: Stored[]): Promise<Set<string>> {
  const rows = await client.list("Recommended Items", z.looseObject({ parent: z.string() }), {
    parent: "Website Item",
    fields: ["parent", "website_item", ...Object.keys(FROM_RECOMMENDED)],
    filters: [["parent", "in", docs.map(({ name }) => name)]],
  })
  const names = rows.map((row) => row.website_item)
  const sources = await readLinked(client, "Website Item", Object.values(FROM_RECOMMENDED), names)
  const old = rows.filter((row) => overwritten(row, sources.get(row.website_item), FROM_RECOMMENDED))
  return new Set(old.map((row) => row.parent))
}

export const foreseeWebsiteItem: Foresee = async (client, docs) => {
  const codes = docs.flatMap((doc) => [doc.item_code, doc.variant_of])
  const items = await readLinked(client, "Item", [...Object.keys(FROM_ITEM), "published_in_website"], codes)
  const files = await readFiles(
    client,
    docs.map((doc) => doc.website_image),
  )
  const outdated = await withOldRecommendations(client, docs)

  return (doc) => {
    const { website_image: picture, item_code, variant_of, published } = doc
    const copied = overwritten(doc, items.get(item_code), FROM_ITEM)
    return firstOf(
      [picture && !files.get(picture)?.some((file) => !file.is_private), "erase its picture"],
      [picture && !doc.thumbnail, "make a thumbnail of its picture"],
      [attachesFile("Website Item", doc, "website_image", files), "attach its picture as a new File"],
      [(published && !doc.route) || changesRoute(doc), "change its route"],
      [!doc.web_item_name, "fill in its name"],
      [copied, copied],
      [!items.get(item_code)?.published_in_website, "tick “Published in Website” on its Item"],
      [published && variant_of && !items.get(variant_of)?.published_in_website, "publish its template"],
      [outdated.has(doc.name), "overwrite its recommended items"],
    )
  }
}
