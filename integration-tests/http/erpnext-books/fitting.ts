import type { Shop } from "../erpnext-orders/shop"

export function fittingSuite(_shop: Shop) {}
