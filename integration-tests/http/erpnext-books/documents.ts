import type { Shop } from "../erpnext-orders/shop"

export function documentsSuite(_shop: Shop) {}
