import type { MedusaContainer } from "@medusajs/framework/types"
import { createApiKeysWorkflow, linkSalesChannelsToApiKeyWorkflow } from "@medusajs/medusa/core-flows"
import { readKeys } from "../../../onboarding/store/read-keys"
import { ensureStep } from "./ensure-step"

async function createKey(container: MedusaContainer): Promise<string> {
  const { result } = await createApiKeysWorkflow(container).run({
    input: { api_keys: [{ title: "Storefront", type: "publishable", created_by: "" }] },
  })
  return result[0].id
}

/** Makes sure that the storefront has a publishable key with a sales channel. */
export async function ensureKey(container: MedusaContainer, input: { channel_id: string }): Promise<void> {
  const key = (await readKeys(container)).at(0)
  if (key?.sales_channels.length) return
  const id = key?.id ?? (await createKey(container))
  await linkSalesChannelsToApiKeyWorkflow(container).run({ input: { id, add: [input.channel_id] } })
}

export const ensureKeyStep = ensureStep("ensure-key", ensureKey)
