import type { ItemLink } from "../../../modules/erpnext/service"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import type { InventoryLink } from "../../stock/kit-links"
import type { KeptOf } from "../../stock/safety-stock"
import type { SalesUnit } from "../../stock/sales-units"
import type { Part } from "../../stock/units"
import type { WarehousesOf } from "../../stock/warehouses"
import type { Pricing, WantedPrice, Window } from "../pricing/types"
import type { TaxRules } from "../read/taxes"
import type { BarcodeField, Details } from "./item-details"

/** Where and how products are sold. A change to any of these bears on every product. */
export type ShopRules = {
  timeZone: string
  currency: string
  discountable: boolean
  channel: string
  location: string
  profile: string
}

export type Rules = {
  /** In the site's time zone. */
  today: string
  countryCodes: Map<string, string | null>
  warehousesOf: WarehousesOf
  usesWebsiteItems: boolean
  keptOf: KeptOf
  follows: Pick<ErpnextSettings, "sales_units" | "item_details" | "unshipped_services" | "item_fields">
  /** "unknown" when there is no company, or no right to look. */
  taxes: TaxRules | "unknown" | null
  pricing: Pricing
  shop: ShopRules
}

export type { WantedPrice, Window }

export type WantedVariant = {
  sku: string
  item_created: string
  website_item: string | null
  title: string
  options: Record<string, string>
  allow_backorder: boolean
  manage_inventory: boolean
  picture: string | null
  prices: WantedPrice[]
  /** The whole units that ERPNext has free, which can be below zero. A bundle's are counted when it is applied. */
  available: number
  /** Those of a Product Bundle. */
  parts: Part[]
  /** Prices and stock are for one of these. Absent for the stock unit. */
  unit?: SalesUnit
  unit_label?: string
  details: Details
}

/** A product as ERPNext has it. Its texts are still HTML, since most products turn out to be unchanged. */
export type WantedProduct = {
  listing: string
  item_code: string
  item_created: string
  isTemplate: boolean
  /** Only variants with a Website Item of their own are sold. */
  listedOnly: boolean
  /** The merchant asked for the last save to be skipped, so only prices and stock follow. */
  skipsContent: boolean
  title: string
  published: boolean
  description: string | null
  short_description: string | null
  specifications: { label: string | null; description: string | null }[]
  ranking: number
  brand: string | null
  uom: string | null
  origin_country: string | null
  group: string | null
  furtherGroups: string[]
  /** It needs no shipping. */
  isService: boolean
  /** The chosen fields of its Item that have a value. */
  fields: Record<string, unknown>
  /** The rates of its variants' Item Tax Templates. */
  tax_rates: (number | "unclear")[]
  /** The rate that it needs a tax rule for. Null for none, and undefined while its rule is to stay as it is. */
  tax_rule?: number | "impossible" | null
  pictures: string[]
  options: { title: string; values: string[] }[]
  variants: WantedVariant[]
}

export type GroupIds = { collection_id: string | null; category_id: string | null }

/** What the sync itself last set. It tells the merchant's additions from what ERPNext no longer has. */
export type Applied = ShopRules & {
  /** The product is the merchant's, and only this variant of it is ERPNext's. */
  shared: boolean
  listedOnly: boolean
  category_id: string | null
  further_category_ids?: string[]
  isService?: boolean
  /** By variant. */
  details?: Record<string, Details>
  pictures: string[]
  /** The optional fields that ERPNext had a value for. */
  filled: string[]
}

/** One product to compare field by field. */
export type Task = {
  wanted: WantedProduct
  group: GroupIds
  furtherCategoryIds: string[]
  fingerprint: string
  links: ItemLink[]
  mainLink: ItemLink | undefined
  /** Null before the first sync. */
  applied: Applied | null
  /** Also puts back what the merchant is otherwise free to change: channel, shipping profile and pictures. */
  afresh: boolean
}

export type ShopVariant = {
  id: string
  sku: string | null
  title: string
  thumbnail: string | null
  allow_backorder: boolean
  manage_inventory: boolean
  weight: number | null
  hs_code: string | null
  metadata: Record<string, unknown> | null
  options: { option_id: string; value: string }[]
} & Record<BarcodeField, string | null>

export type ShopProduct = {
  id: string
  title: string
  description: string | null
  status: string
  origin_country: string | null
  collection_id: string | null
  weight: number | null
  hs_code: string | null
  discountable: boolean
  thumbnail: string | null
  external_id: string | null
  metadata: Record<string, unknown> | null
  images: { id: string; url: string; rank: number }[]
  categories: { id: string }[]
  sales_channels?: ({ id: string } | null)[]
  shipping_profile?: { id: string } | null
  options: { id: string; title: string; values: { id: string; value: string }[] }[]
  variants: ShopVariant[]
}

/** `isSynced` says that the sync gave it the barcode. */
export type BarcodeHolder = { id: string; name: string; isSynced: boolean }

export type Shop = {
  products: Map<string, ShopProduct>
  /** Products that the sync made, whether or not it lived to link them. */
  productOfListing: Map<string | null, string>
  variantOfSku: Map<string | null, { id: string; product_id: string | null }>
  linksOfProduct: Map<string, ItemLink[]>
  barcodeHolders: Map<string, BarcodeHolder>
  handles: Set<string>
}

export type ShopPrice = {
  id: string
  price_set_id: string
  price_list_id: string | null
  currency_code: string
  amount: number
}

export type PricesAndStock = {
  price_set_id: string | null
  prices: ShopPrice[]
  /** Its own. Several make a kit of the merchant's. */
  inventory_item_ids: string[]
  partLinks: InventoryLink[]
  /** By location. */
  stocked: Map<string, number>
  isReserved: boolean
}
