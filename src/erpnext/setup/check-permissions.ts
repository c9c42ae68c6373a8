import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../client/client"
import { isErpnextError } from "../client/error"
import { named } from "../client/fields"
import { type Permission, PERMISSIONS } from "../registries/permissions"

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

/** The entries of PERMISSIONS that the API user lacks, each with only the rights that are missing. */
export async function missingPermissions(client: ErpnextClient): Promise<Permission[]> {
  const missing: Permission[] = []
  for (const permission of PERMISSIONS) {
    const allowed = await Promise.all(permission.needs.map((right) => isAllowed(client, permission.doctype, right)))
    const needs = permission.needs.filter((_, index) => !allowed[index])
    if (needs.length) missing.push({ ...permission, needs })
  }
  return missing
}
