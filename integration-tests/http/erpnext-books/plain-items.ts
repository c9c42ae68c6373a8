import type { Shop } from "../erpnext-orders/shop"

export function plainItemsSuite(_shop: Shop) {}
