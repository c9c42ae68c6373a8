import type { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../../client/client"
import { isErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import { isAllowed } from "../../setup/check-permissions"

const OWN_FIELDS = {
  "Website Item": ["medusa_id", "medusa_variant_id", "custom_skip_update_hook"],
  "Item Price": ["medusa_id", "medusa_price_id"],
  "Item Group": ["medusa_id"],
}

export type WrittenDoctype = keyof typeof OWN_FIELDS

/** The doctypes that have the connector's fields, and those of them that it may write. It syncs without either. */
export type Abilities = { withFields: WrittenDoctype[]; writable: WrittenDoctype[] }

export async function probeAbilities(client: ErpnextClient): Promise<Abilities> {
  const abilities: Abilities = { withFields: [], writable: [] }
  for (const doctype of Object.keys(OWN_FIELDS) as WrittenDoctype[]) {
    try {
      await client.list(doctype, named, { fields: ["name", ...OWN_FIELDS[doctype]], limit: 1 })
    } catch (error) {
      if (isErpnextError(error, "DataError")) continue
      throw error
    }
    abilities.withFields.push(doctype)
    if (await isAllowed(client, doctype, "write")) abilities.writable.push(doctype)
  }
  return abilities
}

/** The row's fields, less those that the site does not have. */
export function fieldsOf(abilities: Abilities, doctype: WrittenDoctype, row: z.ZodObject): string[] {
  const absent = abilities.withFields.includes(doctype) ? [] : OWN_FIELDS[doctype]
  return Object.keys(row.shape).filter((field) => !absent.includes(field))
}
