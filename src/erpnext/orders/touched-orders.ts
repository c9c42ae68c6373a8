import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { distinct, forKeys } from "../../helpers/lists"
import { text } from "../client/fields"
import { clientOf, linksOf } from "../resolve"
import { type Hint, queueKeys, TASKS } from "../tasks"

const namesOf = (hints: Hint[]): string[] => hints.map(({ name }) => name)

async function readColumn(
  container: MedusaContainer,
  doctype: string,
  field: string,
  [key, names]: [string, string[]],
  parent?: string,
): Promise<string[]> {
  const client = await clientOf(container)
  const rows = await forKeys(names, () =>
    client.list(doctype, z.object({ [field]: text }), { parent, filters: [[key, "in", names]] }),
  )
  return distinct(rows.map((row) => row[field]))
}

/** The values that one field has in the rows of these documents. */
export function readRowValues(
  container: MedusaContainer,
  documents: Hint[],
  table: string,
  field: string,
): Promise<string[]> {
  return readColumn(container, table, field, ["parent", namesOf(documents)], documents[0]?.doctype)
}

/** The Sales Orders themselves, and those that they amend. */
export async function withAmended(container: MedusaContainer, salesOrders: Hint[]): Promise<string[]> {
  const names = namesOf(salesOrders)
  return [...names, ...(await readColumn(container, "Sales Order", "amended_from", ["name", names]))]
}

/** Has the orders of these Sales Orders read again, and those that listed a document before it was deleted or unlinked. */
export async function queueTouchedOrders(
  container: MedusaContainer,
  documents: Hint[],
  salesOrders: string[],
): Promise<void> {
  const marked = await readColumn(container, "Sales Order", "medusa_order_id", ["name", salesOrders])
  const listing = documents.map(({ doctype, name }) => ({ state: { $contains: { documents: [{ doctype, name }] } } }))
  const links = await linksOf(container).listErpnextOrderLinks(
    { $or: [{ id: marked }, { sales_order: salesOrders }, ...listing] },
    { select: ["id"] },
  )
  await queueKeys(
    container,
    TASKS.READ_ORDER,
    links.map(({ id }) => id),
  )
}
