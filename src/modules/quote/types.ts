import { ADDRESS_FIELDS } from "../../helpers/address-fields"

export { ADDRESS_FIELDS }

export type PostalAddress = Partial<Record<(typeof ADDRESS_FIELDS)[number], string | null>>

export type QuoteLine = {
  variant_id: string | null
  sku: string | null
  title: string
  variant_title: string | null
  thumbnail: string | null
  quantity: number
  unit_price: number
  /** In percent. */
  tax_rate: number
}

export type QuoteRequest = {
  cart_id: string
  region_id: string | null
  sales_channel_id: string | null
  /** The country whose taxes the cart had. */
  country_code: string | null
  lines: QuoteLine[]
  is_tax_inclusive: boolean
  note: string | null
  shipping_address: PostalAddress | null
  billing_address: PostalAddress | null
}

/** What the merchant offers, as ERPNext calculated it. */
export type Offer = {
  currency_code: string
  lines: QuoteLine[]
  is_tax_inclusive: boolean
  subtotal: number
  discount: number
  /** Fixed amounts, such as freight. */
  charges: { title: string; amount: number; tax_rate: number }[]
  taxes: { title: string; amount: number; included: boolean }[]
  total: number
  /** The last day, in the site's time zone. */
  valid_till: string | null
  terms: string | null
}

export type QuoteStatus = "requested" | "ready" | "expired" | "accepted" | "declined" | "withdrawn"

/** What the store API answers. */
export type StoreQuote = Pick<QuoteRequest, "note" | "country_code" | "shipping_address"> & {
  id: string
  display_id: number
  status: QuoteStatus
  currency_code: string
  requested_lines: QuoteLine[]
  offer: Offer | null
  revision: number
  order_id: string | null
  created_at: string
}

export type AdminQuote = StoreQuote & {
  customer_id: string
  email: string | null
  quotation: { name: string; url: string | null } | null
  problem: string | null
}
