import type { z } from "@medusajs/framework/zod"
import { isErpnextError } from "../client/error"
import type { Sync } from "../resolve"

type Doc = Record<string, unknown>

/** Makes a record that the connector needs, unless it is there. The merchant's changes to it are kept. */
export async function ensure<Schema extends z.ZodType>(
  { client }: Sync,
  [doctype, name]: [string, string],
  schema: Schema,
  build: () => Doc | Promise<Doc>,
): Promise<z.output<Schema>> {
  const found = await client.get(doctype, name, schema)
  if (found) return found
  try {
    return await client.insert(doctype, await build(), schema)
  } catch (error) {
    const rivals = isErpnextError(error) && error.status && (await client.get(doctype, name, schema))
    if (rivals) return rivals
    throw error
  }
}
