import type { ErpnextSettings, Permission } from "../../admin-api"
import { ErpnextClient } from "../../client/client"
import { isAllowed } from "../../client/is-allowed"
import { AUDIT_PERMISSIONS } from "./audit"
import { BOOK_PERMISSIONS } from "./books"
import { CATALOGUE_PERMISSIONS } from "./catalogue"
import { PRICE_PERMISSIONS } from "./prices"
import { SALES_PERMISSIONS } from "./sales"

/** Set-up lists those that the API user lacks. */
export const PERMISSIONS: Permission[] = [
  ...CATALOGUE_PERMISSIONS,
  ...PRICE_PERMISSIONS,
  ...SALES_PERMISSIONS,
  ...BOOK_PERMISSIONS,
  ...AUDIT_PERMISSIONS,
]

/** The entries of PERMISSIONS that the API user lacks, each with only the rights that are missing. */
export async function missingPermissions(client: ErpnextClient, settings?: ErpnextSettings): Promise<Permission[]> {
  const missing: Permission[] = []
  for (const { neededIf, ...permission } of PERMISSIONS) {
    if (settings && neededIf?.(settings) === false) continue
    const allowed = await Promise.all(permission.needs.map((right) => isAllowed(client, permission.doctype, right)))
    const needs = permission.needs.filter((_, index) => !allowed[index])
    if (needs.length) missing.push({ ...permission, needs })
  }
  return missing
}
