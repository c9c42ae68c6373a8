import type { Plugin } from "./core/types"
import { batches } from "./doctypes/batches"
import { clientMethods } from "./doctypes/client-methods"
import { files } from "./doctypes/files"
import { frappe } from "./doctypes/frappe"
import { itemDetails } from "./doctypes/item-details"
import { items } from "./doctypes/items"
import { meta } from "./doctypes/meta"
import { periods } from "./doctypes/periods"
import { prices } from "./doctypes/prices"
import { pricingRules } from "./doctypes/pricing-rules"
import { printing } from "./doctypes/printing"
import { stock } from "./doctypes/stock"
import { unfollowed } from "./doctypes/unfollowed"
import { websiteItems } from "./doctypes/website-items"
import { accounts } from "./sales/accounts"
import { books } from "./sales/books"
import { dimensions } from "./sales/dimensions"
import { invoices } from "./sales/invoices"
import { masters } from "./sales/masters"
import { orders } from "./sales/orders"
import { parties } from "./sales/parties"
import { payments } from "./sales/payments"
import { quotations } from "./sales/quotations"

/** Installed in this order. */
export const PLUGINS: Plugin[] = [
  frappe,
  clientMethods,
  files,
  items,
  stock,
  batches,
  prices,
  websiteItems,
  accounts,
  dimensions,
  periods,
  unfollowed,
  parties,
  orders,
  invoices,
  payments,
  quotations,
  itemDetails,
  pricingRules,
  printing,
  books,
  masters,
  meta,
]
