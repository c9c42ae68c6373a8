import { realSite } from "../support/real-erpnext"
import { agreementSuite } from "./erpnext-books/agreement"
import { bookingSuite } from "./erpnext-books/booking"
import { bundlesSuite } from "./erpnext-books/bundles"
import { buyersSuite } from "./erpnext-books/buyers"
import { documentsSuite } from "./erpnext-books/documents"
import { findingsSuite } from "./erpnext-books/findings"
import { fittingSuite } from "./erpnext-books/fitting"
import { keepingSuite } from "./erpnext-books/keeping"
import { noHarmSuite } from "./erpnext-books/no-harm"
import { plainItemsSuite } from "./erpnext-books/plain-items"
import { priceListsSuite } from "./erpnext-books/price-lists"
import { repairsSuite } from "./erpnext-books/repairs"
import { stockSuite } from "./erpnext-books/stock"
import { taxesSuite } from "./erpnext-books/taxes"
import { tradingSuite } from "./erpnext-books/trading"
import { version16Suite } from "./erpnext-books/version-16"
import { withShop } from "./erpnext-orders/with-shop"

withShop((shop) => {
  describe("doing no harm", () => noHarmSuite(shop))
  describe("repairing what an earlier version did", () => repairsSuite(shop))
  describe("what the shop offers", () => stockSuite(shop))
  describe("bundles", () => bundlesSuite(shop))
  describe("a day's trading", () => tradingSuite(shop))
  describe("taxes", () => taxesSuite(shop))
  describe("buyers", () => buyersSuite(shop))
  describe("what the merchant has in Medusa", () => keepingSuite(shop))
  describe("the site check", () => findingsSuite(shop))
  describe("plain Items", () => plainItemsSuite(shop))
  describe("price lists and Pricing Rules", () => priceListsSuite(shop))
  describe("fitting the site", () => fittingSuite(shop))
  describe("each event's document", () => documentsSuite(shop))
  describe("whether the books agree", () => agreementSuite(shop))
  describe("booking", () => bookingSuite(shop))
  // Only the simulator can change its version.
  if (!realSite) describe("version 16", () => version16Suite(shop))
})
