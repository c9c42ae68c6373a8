import { Modules } from "@medusajs/framework/utils"
import { createApiKeysWorkflow, linkSalesChannelsToApiKeyWorkflow } from "@medusajs/medusa/core-flows"

/** Creates a key for a sales channel, by default the store's own. Pass the result as a request's options. */
export async function createPublishableKey(container, salesChannelId?: string) {
  const [store] = await container.resolve(Modules.STORE).listStores()
  const { result } = await createApiKeysWorkflow(container).run({
    input: { api_keys: [{ title: "Test storefront", type: "publishable", created_by: "" }] },
  })
  const [key] = result
  await linkSalesChannelsToApiKeyWorkflow(container).run({
    input: { id: key.id, add: [salesChannelId ?? store.default_sales_channel_id] },
  })
  return { key, headers: { "x-publishable-api-key": key.token } }
}
