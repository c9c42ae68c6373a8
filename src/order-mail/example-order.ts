import type { MailLinks } from "../mail/links"
import type { MailedOrder } from "./read-order"

const ITEMS = [
  { id: "shirt", title: "Linen shirt", variant_title: "Sand / M", quantity: 1, unit_price: 48 },
  { id: "mug", title: "Stoneware mug", variant_title: null, quantity: 2, unit_price: 14 },
]
const ADDRESS = {
  ...{ first_name: "Test", last_name: "Buyer", address_1: "1 Example Street" },
  ...{ city: "Los Angeles", province: "us-ca", postal_code: "90001", country_code: "us" },
}

export function exampleOrder(currency_code: string, { storefrontUrl, adminUrl }: MailLinks): MailedOrder {
  const now = new Date().toISOString()
  const tracking = [{ number: "00340434161094042557", url: "https://example.com/tracking", carrier: null }]
  return {
    ...{ currency_code, total: 88, item_subtotal: 76, shipping_subtotal: 5, tax_total: 7, items: ITEMS },
    ...{ email: "buyer@example.com", no_notification: false, shipping_address: ADDRESS, billing_address: ADDRESS },
    ...{ shipping_methods: [{ name: "Standard delivery" }], fulfillments: [], payment_collections: [], returns: [] },
    ...{ instructions: null, url: storefrontUrl, adminUrl },
    status: {
      ...{ id: "example", number: "1001", currency_code, placed_at: now, canceled_at: null },
      ...{ delivery: "shipped", pickup: null, refunds: [], returnable: [] },
      payment: { state: "unpaid", paid: 0, refunded: 0, outstanding: 88 },
      parcels: [{ id: "parcel", state: "shipped", since: now, items: ITEMS, tracking }],
      returns: [{ id: "return", state: "requested", requested_at: now, items: [{ ...ITEMS[0], reason: "Too small" }] }],
    },
  }
}
