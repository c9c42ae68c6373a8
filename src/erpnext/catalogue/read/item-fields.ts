import { forKeys, indexBy } from "../../../helpers/lists"
import type { ErpnextClient } from "../../client/client"
import { isErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import type { SyncContext } from "./context"

const anyRow = named.loose()

/** Those of the fields that Item no longer has, or that the API user may not read. */
export async function missingItemFields(client: ErpnextClient, fields: string[]): Promise<string[]> {
  const missing: string[] = []
  for (const field of fields) {
    await client.list("Item", named, { fields: ["name", field], order_by: "name asc", limit: 1 }).catch((error) => {
      if (!isErpnextError(error, "DataError")) throw error
      missing.push(field)
    })
  }
  return missing
}

/** By item code: the values of the fields that become metadata. A field that was deleted does not stop the sync. */
export async function readItemFields(
  { client, rules }: SyncContext,
  codes: string[],
): Promise<Map<string, Record<string, unknown>>> {
  const chosen = rules.follows.item_fields
  const read = (fields: string[]): Promise<({ name: string } & Record<string, unknown>)[]> =>
    forKeys(fields.length ? codes : [], () =>
      client.list("Item", anyRow, { fields: ["name", ...fields], filters: [["name", "in", codes]] }),
    )
  const rows = await read(chosen).catch(async (error) => {
    if (!isErpnextError(error, "DataError")) throw error
    const missing = await missingItemFields(client, chosen)
    return read(chosen.filter((field) => !missing.includes(field)))
  })
  return indexBy(rows, (row) => row.name)
}
