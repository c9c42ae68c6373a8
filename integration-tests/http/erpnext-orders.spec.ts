import { exactlyOnceSuite } from "./erpnext-orders/exactly-once"
import { exportSuite } from "./erpnext-orders/export"
import { inAHostSuite } from "./erpnext-orders/in-a-host"
import { paymentsSuite } from "./erpnext-orders/payments"
import { quoteAnswersSuite } from "./erpnext-orders/quote-answers"
import { quotesSuite } from "./erpnext-orders/quotes"
import { stateSuite } from "./erpnext-orders/state"
import { withShop } from "./erpnext-orders/with-shop"

withShop((shop) => {
  describe("sending an order", () => exportSuite(shop))
  describe("exactly once", () => exactlyOnceSuite(shop))
  describe("payments and cancellation", () => paymentsSuite(shop))
  describe("news from ERPNext", () => stateSuite(shop))
  describe("in a host", () => inAHostSuite(shop))
  describe("requesting a quote", () => quotesSuite(shop))
  describe("answering a quote", () => quoteAnswersSuite(shop))
})
