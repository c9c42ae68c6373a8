import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { chunks, distinct, forKeys } from "../../../helpers/lists"
import { ifDenied } from "../../client/error"
import { text } from "../../client/fields"
import { clientOf, erpnextOf, openConnector } from "../../resolve"
import { bundlesWith, readParts } from "../../stock/bundles"
import type { Hint } from "../../tasks"
import { readSource } from "../source/read-source"
import type { Source } from "../source/types"

const NAMED_AS_ITEM = ["Item", "Product Bundle"]

async function itemCodesOf(container: MedusaContainer, changes: Hint[]): Promise<string[]> {
  const client = await clientOf(container)
  const codes = changes.map((change) => (NAMED_AS_ITEM.includes(change.doctype) ? change.name : change.item_code))
  const unknown = changes.filter((_, index) => !codes[index])
  for (const [doctype, ofDoctype] of Map.groupBy(unknown, (change) => change.doctype)) {
    const names = ofDoctype.map((change) => change.name)
    const field = doctype === "Batch" ? "item" : "item_code"
    const found = await client
      .list(doctype, z.object({ [field]: text }), { filters: [["name", "in", names]] })
      .catch(doctype === "Batch" ? ifDenied([]) : undefined)
    codes.push(...found.map((row) => row[field]))
  }
  return distinct(codes)
}

/** A bundle and its parts share their stock. A price bears on its own item alone. */
async function withSharers(container: MedusaContainer, codes: string[], changes: Hint[]): Promise<string[]> {
  if (changes.every(({ doctype }) => doctype === "Item Price")) return codes
  const client = await clientOf(container)
  const parts = [...(await readParts(client, codes)).values()].flat().map((part) => part.item_code)
  return distinct([...codes, ...parts, ...(await bundlesWith(client, [...codes, ...parts]))])
}

async function listingsOf(container: MedusaContainer, source: Source, changes: Hint[]): Promise<string[]> {
  const client = await clientOf(container)
  const namesOf = (doctype: string): string[] =>
    changes.filter((one) => one.doctype === doctype).map(({ name }) => name)
  const codes = await withSharers(container, await itemCodesOf(container, changes), changes)
  const items = await forKeys(codes, () =>
    client.list("Item", z.object({ name: z.string(), variant_of: text }), { filters: [["name", "in", codes]] }),
  )
  const listed = await forKeys(distinct(items.map((item) => item.variant_of ?? item.name)), (mainCodes) =>
    source.readNames({ codes: mainCodes }),
  )
  // Only the links still know where a deleted or moved document belonged.
  const linked = await erpnextOf(container).listErpnextItemLinks(
    {
      $or: [
        { item_code: codes },
        { website_item: namesOf("Website Item") },
        { price_rows: { $overlap: namesOf("Item Price") } },
      ],
    },
    { select: ["listing"] },
  )
  return [...listed, ...linked.map(({ listing }) => listing)]
}

/** The names of the listings whose products the changes bear on. */
export async function affectedListings(container: MedusaContainer, changes: Hint[]): Promise<string[]> {
  if (!changes.length) return []
  const source = await readSource(await openConnector(container))
  const names: string[] = []
  for (const some of chunks(changes, 1000)) names.push(...(await listingsOf(container, source, some)))
  return distinct(names).sort()
}
