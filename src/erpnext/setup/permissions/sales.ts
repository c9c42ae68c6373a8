import type { Permission } from "../../admin-api"
import { need } from "./need"

export const SALES_PERMISSIONS: Permission[] = [
  ...need("send orders", "Sales Manager", ["read", "create", "write", "submit", "cancel", "delete"], "Sales Order"),
  ...need("send quotes", "Sales Manager", ["read", "create", "write", "submit"], "Quotation"),
  ...need("send customers", "Sales User", ["read", "create", "write"], "Customer", "Lead", "Contact", "Address"),
  ...need("follow deliveries", "Sales User", ["read"], "Delivery Note"),
  ...need("follow invoices", "Accounts User", ["read"], "Sales Invoice", "Account"),
  ...need("send and follow payments", "Accounts User", ["read", "create", "write", "submit"], "Payment Entry"),
  ...need("add the shop's tax rates", "Accounts Manager", ["read", "create"], "Tax Category", "Item Tax Template"),
  ...need("find each tax rate's account", "Accounts User", ["read"], "Sales Taxes and Charges Template"),
  ...need("add price lists for orders and quotes", "Sales Master Manager", ["create"], "Price List"),
  ...need("choose where orders are booked", "Accounts User", ["read"], "Mode of Payment", "Cost Center"),
  ...need("choose the customers' territory", "Sales User", ["read"], "Territory"),
  ...need("add the item for shipping", "Item Manager", ["create"], "Item"),
]
