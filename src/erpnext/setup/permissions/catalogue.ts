import type { Permission } from "../../admin-api"

const neededIf: Permission["neededIf"] = (settings) => settings.product_source !== "items"

export const CATALOGUE_PERMISSIONS: Permission[] = [
  { doctype: "Website Item", needs: ["read"], purpose: "read the catalogue", role: "Stock User", neededIf },
  { doctype: "Item", needs: ["read"], purpose: "read the catalogue", role: "Stock User" },
  { doctype: "Item Group", needs: ["read"], purpose: "make collections and categories", role: "Stock User" },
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
  { doctype: "Website Item", needs: ["write"], purpose: "write ids back", role: "Stock User", optional: true, neededIf },
  { doctype: "Item Group", needs: ["write"], purpose: "write ids back", role: "Item Manager", optional: true },
  {
    doctype: "Deleted Document",
    needs: ["read"],
    purpose: "notice a deletion whose webhook was lost before the nightly run",
    role: "System Manager",
    optional: true,
  },
]
