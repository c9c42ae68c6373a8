import type { Permission } from "../../admin-api"

export const PRICE_PERMISSIONS: Permission[] = [
  { doctype: "Price List", needs: ["read"], purpose: "read prices", role: "Sales User" },
  { doctype: "Item Price", needs: ["read"], purpose: "read prices", role: "Sales Master Manager" },
  {
    doctype: "Pricing Rule",
    needs: ["read"],
    purpose: "follow Pricing Rules",
    role: "Sales Manager",
    neededIf: (settings) => settings.pricing_rules,
  },
  { doctype: "Item Price", needs: ["write"], purpose: "write ids back", role: "Sales Master Manager", optional: true },
]
