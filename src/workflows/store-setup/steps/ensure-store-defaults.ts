import type { MedusaContainer } from "@medusajs/framework/types"
import { updateStoresWorkflow } from "@medusajs/medusa/core-flows"
import { list } from "../../../onboarding/store/list"
import { readStore } from "../../../onboarding/store/read-store"
import { ensureStep } from "./ensure-step"

type Input = { region_ids: string[]; channel_id: string; location_id: string }

/** Fills in each default that is unset or points at something deleted. */
async function ensureStoreDefaults(container: MedusaContainer, input: Input): Promise<void> {
  const store = await readStore(container)
  const keep = async (entity: string, id: string | null, fallback: string): Promise<string> =>
    id && (await list(container, entity, { fields: ["id"], filters: { id } })).length ? id : fallback
  const update = {
    default_region_id: await keep("region", store.default_region_id, input.region_ids[0]),
    default_sales_channel_id: await keep("sales_channel", store.default_sales_channel_id, input.channel_id),
    default_location_id: await keep("stock_location", store.default_location_id, input.location_id),
  }
  await updateStoresWorkflow(container).run({ input: { selector: { id: store.id }, update } })
}

export const ensureStoreDefaultsStep = ensureStep("ensure-store-defaults", ensureStoreDefaults)
