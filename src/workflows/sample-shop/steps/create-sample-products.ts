import type { MedusaContainer } from "@medusajs/framework/types"
import { generateEntityId } from "@medusajs/framework/utils"
import {
  createInventoryLevelsWorkflow,
  createProductsWorkflow,
  deleteInventoryItemWorkflow,
} from "@medusajs/medusa/core-flows"
import type { SampleProduct } from "../../../onboarding/samples/catalogue"
import { toProductInput } from "../../../onboarding/samples/to-product-input"
import { list, present } from "../../../onboarding/store/list"
import { readLocations } from "../../../onboarding/store/read-locations"
import { readRegions } from "../../../onboarding/store/read-regions"
import { readStore } from "../../../onboarding/store/read-store"
import { locationsOf } from "../../../onboarding/store/shipping-rules"
import { ensureChannel } from "../../store-setup/steps/ensure-channel"
import { ensureShippingProfile } from "../../store-setup/steps/ensure-shipping-profile"
import type { SampleGroups } from "./ensure-sample-groups"
import { openRecords, sealRecords } from "./sample-records"

const STOCK = 100

type Variant = { title: string; product_id: string; inventory_items: { inventory_item_id: string }[] }

/** Whether a sample can have its usual handle and SKUs, once stock items left by an interrupted run are gone. */
async function claimNames(container: MedusaContainer, sample: SampleProduct): Promise<boolean> {
  const { handle, variants = [] } = toProductInput(sample, { currency_codes: [], manage_inventory: true, suffix: "" })
  const filters = { sku: variants.map((variant) => variant.sku) }
  const [products, owners, items] = await Promise.all([
    list(container, "product", { fields: ["id"], filters: { handle } }),
    list(container, "product_variant", { fields: ["id"], filters }),
    list<{ id: string; variants?: object[] }>(container, "inventory_item", { fields: ["id", "variants.id"], filters }),
  ])
  if (products.length || owners.length || items.some((item) => present(item.variants).length)) return false
  if (items.length) await deleteInventoryItemWorkflow(container).run({ input: items.map(({ id }) => id) })
  return true
}

async function addStock(
  container: MedusaContainer,
  samples: Map<string, SampleProduct>,
  location_id: string,
): Promise<void> {
  const variants = await list<Variant>(container, "product_variant", {
    fields: ["title", "product_id", "inventory_items.inventory_item_id"],
    filters: { product_id: [...samples.keys()] },
  })
  const inventory_levels = variants.map((variant) => ({
    location_id,
    inventory_item_id: variant.inventory_items[0].inventory_item_id,
    stocked_quantity: samples.get(variant.product_id)?.sold_out === variant.title ? 0 : STOCK,
  }))
  await createInventoryLevelsWorkflow(container).run({ input: { inventory_levels } })
}

/** Creates samples that can be bought at once: in the storefront's channel, in every currency, and in stock. */
export async function createSampleProducts(
  container: MedusaContainer,
  samples: SampleProduct[],
  groups?: SampleGroups,
): Promise<void> {
  const [store, regions, locations] = await Promise.all([
    readStore(container),
    readRegions(container),
    readLocations(container),
  ])
  const channel_id = await ensureChannel(container)
  const shipping_profile_id = await ensureShippingProfile(container)
  const location = locationsOf(locations, channel_id).at(0)
  const currency_codes = [...new Set([...store.supported_currencies, ...regions].map((it) => it.currency_code))]
  // Ids made in one millisecond come in any order, and listings go by them.
  const ids = samples.map(() => generateEntityId(undefined, "prod")).sort()
  const byId = new Map(samples.map((sample, index) => [ids[index], sample]))

  const products = []
  for (const [id, sample] of byId) {
    const suffix = (await claimNames(container, sample)) ? "" : `-${id.slice(-5).toLowerCase()}`
    products.push({
      ...toProductInput(sample, { currency_codes, manage_inventory: !!location, suffix }),
      id,
      shipping_profile_id,
      sales_channels: [{ id: channel_id }],
      collection_id: sample.collection && groups?.collections[sample.collection],
      category_ids: sample.category && groups ? [groups.categories[sample.category]] : undefined,
    })
  }
  await openRecords(
    container,
    "product",
    [...byId].map(([id, sample]) => ({ id, key: sample.handle })),
  )
  await createProductsWorkflow(container).run({ input: { products } })
  if (location) await addStock(container, byId, location.id)
  await sealRecords(container, "product", [...byId.keys()])
}
