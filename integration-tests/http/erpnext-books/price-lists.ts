import type { Shop } from "../erpnext-orders/shop"

export function priceListsSuite(_shop: Shop) {}
