import type { Permission } from "../../admin-api"
import { need } from "./need"

const optional = (permissions: Permission[]): Permission[] => permissions.map((each) => ({ ...each, optional: true }))

export const AUDIT_PERMISSIONS: Permission[] = optional([
  ...need(
    "find closed periods in a dry run of older orders",
    "Accounts Manager",
    ["read"],
    "Accounting Period",
    "Period Closing Voucher",
  ),
  ...need("check past stock in a dry run of older orders", "Stock User", ["read"], "Stock Ledger Entry"),
])
