import { settingsSchema } from "../../../modules/erpnext/settings"
import { fingerprintOf } from "../books/standing"

type Line = {
  sku: string
  quantity: number
  price: number
  rate?: number
  shipped?: number
  returned?: number
  requested?: number
}
type Row = [sku: string, units: number, price: number, rate?: number]

const sum = (values: number[]) => Number(values.reduce((a, b) => a + b, 0).toFixed(6))
const moved = (action: string, lines: Line[], field: string) => ({
  ...{ id: action, change_type: null, created_by: null, confirmed_at: "2026-01-02" },
  actions: lines
    .filter((line) => line[field])
    .map((line) => ({ action, reference_id: null, details: { reference_id: line.sku, quantity: line[field] } })),
})

/** An order in Medusa, in euros with tax included. `goodwill` is the part of `refunded` that is for no line. */
export function orderOf(lines: Line[], { paid = 0, refunded = 0, goodwill = 0, status = "pending" } = {}) {
  const items = lines.map(({ sku, quantity, price, rate = 19, returned = 0, requested = 0 }) => ({
    ...{
      id: sku,
      title: sku,
      variant_title: null,
      variant_sku: sku,
      quantity,
      requires_shipping: true,
      tax_lines: [{ rate }],
    },
    ...{ total: quantity * price, returned_total: returned * price },
    detail: { return_received_quantity: returned, return_dismissed_quantity: 0, return_requested_quantity: requested },
  }))
  const amounts = (id: string, amount: number) => (amount ? [{ id, amount, created_at: "2026-01-02" }] : [])
  const payment = {
    provider_id: "pp_system_default",
    captures: amounts("capture", paid),
    refunds: amounts("refund", refunded),
  }
  return {
    ...{
      id: "order",
      status,
      currency_code: "eur",
      items,
      shipping_methods: [],
      fulfillments: [],
      credit_line_total: goodwill,
    },
    total: sum(items.map((item) => item.total - item.returned_total)) - goodwill,
    payment_collections: [{ payments: [payment] }],
    changes: [moved("SHIP_ITEM", lines, "shipped"), moved("RECEIVE_RETURN_ITEM", lines, "returned")],
  }
}

/** A submitted document. Its rows refer to the Sales Order's row of their item. */
export function documentOf(name: string, rows: Row[], more = {}) {
  const all = rows.map(([item_code, units, rate, tax = 19]) => ({
    ...{
      name: name === "SO" ? item_code : `${name} ${item_code}`,
      parent: name,
      item_code,
      units,
      qty: units,
      rate,
      amount: sum([units * rate]),
    },
    ...{ so_detail: item_code, sales_order: "SO", against_sales_order: "SO", billed_amt: 0, delivered_qty: 0 },
    ...{ item_tax_template: `${tax}%`, item_tax_rate: JSON.stringify({ VAT: tax }) },
  }))
  const total = sum(all.map((row) => row.amount))
  return {
    ...{
      name,
      docstatus: 1,
      status: "",
      creation: name,
      currency: "EUR",
      conversion_rate: 1,
      party_account_currency: "EUR",
    },
    ...{
      total,
      grand_total: total,
      base_grand_total: total,
      outstanding_amount: 0,
      is_return: total < 0,
      rows: all,
      items: all,
    },
    ...more,
  }
}

/** `sent` is the order as it was when its Sales Order was made. */
export function sidesOf(order, salesOrder, documents = {}, { sent = order, ...settings } = {}) {
  const booked = {
    total: sent.total + sent.credit_line_total + sum(sent.items.map((item) => item.returned_total)),
    sold: fingerprintOf(sent),
  }
  return {
    order,
    documents: { order: salesOrder, linked: [], deliveries: [], invoices: [], payments: [], ...documents },
    link: { booked: { ...booked, allowance: 0, following: false, events: [] }, submitted_at: null, handled: [] },
    settings: settingsSchema.parse(settings),
  }
}
