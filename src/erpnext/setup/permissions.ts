import type { Permission } from "../admin-api"
import { ErpnextClient } from "../client/client"
import { isAllowed } from "../client/is-allowed"

const need = (purpose: string, role: string, needs: Permission["needs"], ...doctypes: string[]): Permission[] =>
  doctypes.map((doctype) => ({ doctype, needs, purpose, role }))

/** Set-up lists those that the API user lacks. */
export const PERMISSIONS: Permission[] = [
  { doctype: "Website Item", needs: ["read"], purpose: "read the catalogue", role: "Stock User" },
  { doctype: "Item", needs: ["read"], purpose: "read the catalogue", role: "Stock User" },
  { doctype: "Item Group", needs: ["read"], purpose: "make collections and categories", role: "Stock User" },
  { doctype: "Price List", needs: ["read"], purpose: "read prices", role: "Sales User" },
  { doctype: "Item Price", needs: ["read"], purpose: "read prices", role: "Sales Master Manager" },
  { doctype: "Bin", needs: ["read"], purpose: "read stock", role: "Stock User" },
  { doctype: "Warehouse", needs: ["read"], purpose: "read stock", role: "Stock User" },
  { doctype: "Product Bundle", needs: ["read"], purpose: "count the stock of bundles", role: "Stock User" },
  {
    doctype: "Batch",
    needs: ["read"],
    purpose: "notice an expired batch before the nightly run, and sync batches faster",
    role: "Item Manager",
    optional: true,
  },
  { doctype: "Website Item", needs: ["write"], purpose: "write ids back", role: "Stock User", optional: true },
  { doctype: "Item Group", needs: ["write"], purpose: "write ids back", role: "Item Manager", optional: true },
  { doctype: "Item Price", needs: ["write"], purpose: "write ids back", role: "Sales Master Manager", optional: true },
  {
    doctype: "Deleted Document",
    needs: ["read"],
    purpose: "notice a deletion whose webhook was lost before the nightly run",
    role: "System Manager",
    optional: true,
  },
  ...need("send orders", "Sales Manager", ["read", "create", "write", "submit", "cancel", "delete"], "Sales Order"),
  ...need("send quotes", "Sales Manager", ["read", "create", "write", "submit"], "Quotation"),
  ...need("send customers", "Sales User", ["read", "create", "write"], "Customer", "Lead", "Contact", "Address"),
  ...need("follow deliveries", "Sales User", ["read"], "Delivery Note"),
  ...need("follow invoices", "Accounts User", ["read"], "Sales Invoice", "Account"),
  ...need("send and follow payments", "Accounts User", ["read", "create", "write", "submit"], "Payment Entry"),
  ...need("add the shop's tax rates", "Accounts Manager", ["read", "create"], "Tax Category", "Item Tax Template"),
  ...need("find each tax rate's account", "Accounts User", ["read"], "Sales Taxes and Charges Template"),
  ...need("add price lists for orders and quotes", "Sales Master Manager", ["create"], "Price List"),
  ...need("add the item for shipping", "Item Manager", ["create"], "Item"),
]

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
