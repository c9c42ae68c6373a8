import type { z } from "@medusajs/framework/zod"
import { forKeys } from "../../../helpers/lists"
import type { Filter } from "../../client/client"
import { named } from "../../client/fields"
import type { SyncContext } from "./context"

type ChildRow = z.ZodObject & z.ZodType<{ parent: string }>
type Table = [child: string, parent: string]

/** A child table's rows, by their parent. */
export async function readChildren<Row extends ChildRow>(
  { client }: SyncContext,
  [doctype, parent]: Table,
  row: Row,
  names: string[],
): Promise<Map<string, z.output<Row>[]>> {
  const filters: Filter[] = [
    ["parenttype", "=", parent],
    ["parent", "in", names],
  ]
  const found = await forKeys(names, () => client.list(doctype, row, { parent, filters, order_by: "idx asc" }))
  return Map.groupBy(found, (child) => child.parent)
}

const MANY = 200
const inUse = new WeakMap<SyncContext["rules"], Map<string, Promise<unknown[]>>>()

/** The same for a table that many sites leave empty, which a run then asks about once, and not for each page. */
export async function readIfUsed<Row extends ChildRow>(
  context: SyncContext,
  table: Table,
  row: Row,
  names: string[],
): Promise<Map<string, z.output<Row>[]>> {
  const { client, rules } = context
  const [doctype, parent] = table
  const known = inUse.get(rules) ?? new Map<string, Promise<unknown[]>>()
  if (names.length > MANY && !known.has(doctype))
    inUse.set(rules, known.set(doctype, client.list(doctype, named, { parent, order_by: "name asc", limit: 1 })))
  return readChildren(context, table, row, (await known.get(doctype))?.length === 0 ? [] : names)
}
