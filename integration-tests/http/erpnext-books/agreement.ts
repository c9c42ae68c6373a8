import type { Shop } from "../erpnext-orders/shop"

export function agreementSuite(_shop: Shop) {}
