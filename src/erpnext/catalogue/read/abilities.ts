import type { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../../client/client"
import { isErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import { isAllowed } from "../../client/is-allowed"

const OWN_FIELDS = {
  "Website Item": ["medusa_id", "medusa_variant_id", "custom_skip_update_hook"],
  "Item Price": ["medusa_id", "medusa_price_id"],
  "Item Group": ["medusa_id"],
}

export type WrittenDoctype = keyof typeof OWN_FIELDS

/** The doctypes that have the connector's fields, and those of them that it may write. It syncs without either. */
export type Abilities = { withFields: WrittenDoctype[]; writable: WrittenDoctype[]; lacksWebshop?: boolean }

async function probe(client: ErpnextClient, doctype: WrittenDoctype): Promise<"absent" | "no fields" | "read" | "write"> {
  try {
    await client.list(doctype, named, { fields: ["name", ...OWN_FIELDS[doctype]], order_by: "name asc", limit: 1 })
  } catch (error) {
    if (isErpnextError(error, "DataError")) return "no fields"
    // A shop that sells plain Items needs neither Website Item nor the right to read it.
    if (doctype === "Website Item" && isErpnextError(error, "DoesNotExistError")) return "absent"
    if (doctype === "Website Item" && isErpnextError(error, "PermissionError")) return "no fields"
    throw error
  }
  return (await isAllowed(client, doctype, "write")) ? "write" : "read"
}

export async function probeAbilities(client: ErpnextClient): Promise<Abilities> {
  const doctypes = Object.keys(OWN_FIELDS) as WrittenDoctype[]
  const found = await Promise.all(doctypes.map((doctype) => probe(client, doctype)))
  return {
    withFields: doctypes.filter((_, index) => ["read", "write"].includes(found[index])),
    writable: doctypes.filter((_, index) => found[index] === "write"),
    ...(found.includes("absent") && { lacksWebshop: true }),
  }
}

/** The row's fields, less those that the site does not have. */
export function fieldsOf(abilities: Abilities, doctype: WrittenDoctype, row: z.ZodObject): string[] {
  const absent = abilities.withFields.includes(doctype) ? [] : OWN_FIELDS[doctype]
  return Object.keys(row.shape).filter((field) => !absent.includes(field))
}
