import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import {
  batchShippingOptionRulesWorkflow,
  createInventoryLevelsWorkflow,
  createLinksWorkflow,
  linkProductsToSalesChannelWorkflow,
  updateSalesChannelsWorkflow,
} from "@medusajs/medusa/core-flows"
import { productIds, unstockedItemIds } from "../../../onboarding/readiness/catalogue-queries"
import type { Repair, RepairType } from "../../../onboarding/readiness/types"
import { readLocations } from "../../../onboarding/store/read-locations"
import { ensureChannel } from "./ensure-channel"
import { ensureCurrencies } from "./ensure-currencies"
import { ensureManualFulfillment } from "./ensure-fulfillment"
import { ensureKey } from "./ensure-key"
import { ensureLocation } from "./ensure-location"
import { addCards, ensurePayment } from "./ensure-payment"
import { ensureShipping } from "./ensure-shipping"
import { ensureTaxRegions } from "./ensure-tax-regions"

const BATCH_SIZE = 500

async function inBatches(ids: string[], apply: (batch: string[]) => Promise<unknown>): Promise<void> {
  for (let start = 0; start < ids.length; start += BATCH_SIZE) await apply(ids.slice(start, start + BATCH_SIZE))
}

const REPAIRS: { [Type in RepairType]: (container: MedusaContainer, repair: Repair<Type>) => Promise<unknown> } = {
  add_currency: (container, { currency_code }) => ensureCurrencies(container, { currency_codes: [currency_code] }),
  provide_key: async (container) => ensureKey(container, { channel_id: await ensureChannel(container) }),
  link_location: ensureLocation,
  create_location: ensureLocation,
  add_payment: (container, { region_id }) => ensurePayment(container, { region_ids: [region_id] }),
  add_cards: (container, { region_id }) => addCards(container, [region_id]),
  add_tax_provider: (container, { country_code }) => ensureTaxRegions(container, { country_codes: [country_code] }),
  add_shipping: (container, { location_id, region_id, country_codes }) =>
    ensureShipping(container, { location_id, country_codes, region_ids: [region_id], rates: ["standard"] }),

  add_fulfillment_provider: async (container, { location_id }) => {
    const [location] = await readLocations(container, { id: location_id })
    await ensureManualFulfillment(container, location)
  },

  enable_channel: (container, { channel_id }) =>
    updateSalesChannelsWorkflow(container).run({
      input: { selector: { id: channel_id }, update: { is_disabled: false } },
    }),

  extend_zone: (container, { zone_id, country_codes }) =>
    container
      .resolve(Modules.FULFILLMENT)
      .createGeoZones(
        country_codes.map((country_code) => ({ type: "country", country_code, service_zone_id: zone_id })),
      ),

  enable_option: (container, { rule_ids }) =>
    batchShippingOptionRulesWorkflow(container).run({
      input: { update: rule_ids.map((id) => ({ id, attribute: "enabled_in_store", operator: "eq", value: "true" })) },
    }),

  add_to_channel: async (container, { channel_id, product_id }) =>
    inBatches(await productIds(container, "outside_channels", { product_id }), (add) =>
      linkProductsToSalesChannelWorkflow(container).run({ input: { id: channel_id, add } }),
    ),

  add_levels: async (container, { channel_id, location_id, product_id }) =>
    inBatches(await unstockedItemIds(container, { channel_id, product_id, location_ids: [location_id] }), (ids) =>
      createInventoryLevelsWorkflow(container).run({
        input: {
          inventory_levels: ids.map((inventory_item_id) => ({ inventory_item_id, location_id, stocked_quantity: 0 })),
        },
      }),
    ),

  assign_profile: async (container, { channel_id, profile_id, product_id }) =>
    inBatches(await productIds(container, "without_profile", { channel_id, product_id }), (ids) =>
      createLinksWorkflow(container).run({
        input: ids.map((id) => ({
          [Modules.PRODUCT]: { product_id: id },
          [Modules.FULFILLMENT]: { shipping_profile_id: profile_id },
        })),
      }),
    ),
}

export async function applyRepair<Type extends RepairType>(
  container: MedusaContainer,
  repair: Repair<Type>,
): Promise<void> {
  await REPAIRS[repair.type](container, repair)
}
