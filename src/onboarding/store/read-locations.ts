import type { MedusaContainer } from "@medusajs/framework/types"
import { list, present } from "./list"

export type ShippingOption = {
  id: string
  name: string
  price_type: "flat" | "calculated"
  shipping_profile_id: string
  type: { code: string } | null
  rules: { id: string; attribute: string; operator: string; value: unknown }[]
  prices: { currency_code: string; price_rules: { attribute: string; value: string }[] }[]
}

export type Zone = {
  id: string
  name: string
  geo_zones: { country_code: string }[]
  shipping_options: ShippingOption[]
}

export type FulfillmentSet = { id: string; type: string; service_zones: Zone[] }

export type Location = {
  id: string
  name: string
  sales_channels: { id: string }[]
  /** Only the providers that are still installed. */
  fulfillment_providers: { id: string; is_enabled: boolean }[]
  fulfillment_sets: FulfillmentSet[]
}

const OPTION_FIELDS = [
  "id",
  "name",
  "price_type",
  "shipping_profile_id",
  "type.code",
  "rules.*",
  "prices.currency_code",
  "prices.price_rules.*",
]
const ZONE_FIELDS = [
  "id",
  "name",
  "geo_zones.country_code",
  ...OPTION_FIELDS.map((field) => `shipping_options.${field}`),
]
const SET_FIELDS = ["id", "type", ...ZONE_FIELDS.map((field) => `service_zones.${field}`)]

function tidyZone(zone: Zone): Zone {
  const options = present(zone.shipping_options).map((option) => ({ ...option, prices: present(option.prices) }))
  return { ...zone, shipping_options: options }
}

export async function readLocations(container: MedusaContainer, filters?: { id: string }): Promise<Location[]> {
  const locations = await list<Location>(container, "stock_location", {
    fields: [
      "id",
      "name",
      "sales_channels.id",
      "fulfillment_providers.id",
      "fulfillment_providers.is_enabled",
      ...SET_FIELDS.map((field) => `fulfillment_sets.${field}`),
    ],
    filters,
  })
  return locations.map((location) => ({
    ...location,
    sales_channels: present(location.sales_channels),
    fulfillment_providers: present(location.fulfillment_providers).filter((provider) => provider.is_enabled),
    fulfillment_sets: present(location.fulfillment_sets).map((set) => ({
      ...set,
      service_zones: present(set.service_zones).map(tidyZone),
    })),
  }))
}
