import { noteOf } from "../../../helpers/order-note"
import { shortened, withoutTags } from "../../client/plain-text"
import type { Connector } from "../../resolve"
import { withDimensions, withOnRows } from "../dimensions"
import { numberOf } from "../list-notice"
import { applyRules } from "./apply-rules"
import { seriesFor } from "./naming-series"
import { deliveryMethodOf, readValuedOrder, type ValuedOrder } from "./order-values"

type Doc = Record<string, unknown>

const BOOKED = ["Sales Invoice", "Delivery Note", "Payment Entry"]

function orderDetails(order: ValuedOrder): Doc {
  return {
    medusa_order_number: shortened(withoutTags(numberOf(order)), 140),
    medusa_delivery_method: shortened(withoutTags(deliveryMethodOf(order)), 140),
    medusa_customer_note: shortened(withoutTags(noteOf(order)), 10_000),
  }
}

async function fitCustomer(connector: Connector, doc: Doc, orderId?: string): Promise<Doc> {
  const { territory, customer_fields } = connector.settings
  const needsOrder = Object.values(customer_fields).some(({ from }) => from)
  const order = orderId && needsOrder ? await readValuedOrder(connector, orderId) : null
  return { ...(territory && { territory }), ...(await applyRules(connector, "Customer", doc, order)) }
}

async function fitSalesOrder(connector: Connector, doc: Doc, orderId?: string): Promise<Doc> {
  const { order_details, cost_center, sales_order_fields } = connector.settings
  const needsOrder = order_details || Object.values(sales_order_fields).some(({ from }) => from)
  const order = orderId && needsOrder ? await readValuedOrder(connector, orderId) : null
  const fitted = {
    ...(await applyRules(connector, "Sales Order", doc, order)),
    ...(order && order_details && orderDetails(order)),
  }
  // The rows that ERPNext makes from a Quotation come with its default cost centre.
  return cost_center ? withOnRows({ ...fitted, cost_center }, { cost_center }) : fitted
}

/** A new document with what the merchant has chosen for its doctype. */
export async function fitDocument(connector: Connector, doctype: string, given: Doc, orderId?: string): Promise<Doc> {
  const { cost_center } = connector.settings
  const naming_series = seriesFor(connector.settings, doctype, Boolean(given.is_return))
  const doc: Doc = { ...given, ...(naming_series && { naming_series }) }
  if (doctype === "Customer") return fitCustomer(connector, doc, orderId)
  if (doctype === "Sales Order") return fitSalesOrder(connector, doc, orderId)
  // A return of what was booked without a cost centre is booked in the same way.
  if (!cost_center || !BOOKED.includes(doctype) || (doc.is_return && !doc.cost_center)) return doc
  const filled = withDimensions(doc, { cost_center })
  // Only for a credit note does ERPNext keep the rows' cost centre. Elsewhere it takes the item's.
  const isCreditNote = doc.is_return && doctype === "Sales Invoice"
  return isCreditNote ? filled : withOnRows(filled, { cost_center: filled.cost_center })
}
