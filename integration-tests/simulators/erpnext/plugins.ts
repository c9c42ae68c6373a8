import type { Plugin } from "./core/types"
import { clientMethods } from "./doctypes/client-methods"
import { frappe } from "./doctypes/frappe"
import { items } from "./doctypes/items"
import { prices } from "./doctypes/prices"
import { stock } from "./doctypes/stock"
import { websiteItems } from "./doctypes/website-items"

/** Installed in this order. */
export const PLUGINS: Plugin[] = [frappe, clientMethods, items, stock, prices, websiteItems]
