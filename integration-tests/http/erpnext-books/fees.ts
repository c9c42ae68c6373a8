import type { CardShop } from "../erpnext-orders/with-shop"

export function feesSuite(_shop: CardShop) {}
