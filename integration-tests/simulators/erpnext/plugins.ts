import type { Plugin } from "./core/types"
import { clientMethods } from "./doctypes/client-methods"
import { frappe } from "./doctypes/frappe"
import { items } from "./doctypes/items"
import { prices } from "./doctypes/prices"
import { stock } from "./doctypes/stock"
import { websiteItems } from "./doctypes/website-items"
import { accounts } from "./sales/accounts"
import { invoices } from "./sales/invoices"
import { orders } from "./sales/orders"
import { parties } from "./sales/parties"
import { quotations } from "./sales/quotations"

/** Installed in this order. */
export const PLUGINS: Plugin[] = [
  frappe,
  clientMethods,
  items,
  stock,
  prices,
  websiteItems,
  accounts,
  parties,
  orders,
  invoices,
  quotations,
]
