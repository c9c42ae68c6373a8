import type { Shop } from "../erpnext-orders/shop"
import { comparingSuite } from "./agreement/comparing"
import { fromStaffSuite } from "./agreement/from-staff"
import { olderOrdersSuite } from "./agreement/older-orders"
import { BOOKS_ON } from "./selling"

export function agreementSuite(shop: Shop) {
  beforeEach(() => shop.connector.saveSettings({ ...BOOKS_ON, take_returns: true, offer_refunds: true }))
  fromStaffSuite(shop)
  comparingSuite(shop)
  olderOrdersSuite(shop)
}
