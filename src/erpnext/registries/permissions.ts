import { ORDER_PERMISSIONS } from "../orders/set-up"

export type Permission = {
  doctype: string
  needs: ("read" | "write" | "create" | "submit" | "cancel" | "delete")[]
  /** Completes "Needed to …". */
  purpose: string
  /** A standard role that has it. */
  role: string
  /** The connector works without it. */
  optional?: boolean
}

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
  ...ORDER_PERMISSIONS,
]
