import { z } from "@medusajs/framework/zod"
import { ErpnextClient } from "./client"
import { isErpnextError } from "./error"
import { named } from "./fields"

const answer = z.object({ has_permission: z.union([z.boolean(), z.number()]).nullish() })

export async function isAllowed(client: ErpnextClient, doctype: string, right: string): Promise<boolean> {
  try {
    if (right === "read") return Boolean(await client.list(doctype, named, { limit: 1 }))
    const args = { doctype, docname: "", perm_type: right }
    return Boolean((await client.read("frappe.client.has_permission", args, answer)).has_permission)
  } catch (error) {
    if (!isErpnextError(error) || error.transient) throw error
    // Where ERPNext cannot say, the write itself will.
    return error.status !== 403 && error.status !== 404
  }
}
