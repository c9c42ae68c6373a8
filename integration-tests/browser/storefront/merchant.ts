import { randomUUID } from "node:crypto"
import type { AdminPreviewResponse } from "../../../src/design/admin-api"
import { servesText, type World } from "./world"

const DESIGNS = "/admin/storefront-designs"

type Draft = { id: string; revision: number }

export async function saveDesign({ shop }: World, document: object, draft?: Draft) {
  const body = draft ? { document, revision: draft.revision } : { document, name: "Spring look" }
  const path = draft ? `${DESIGNS}/${draft.id}` : DESIGNS
  return (await shop.api.client.fetch<{ storefront_design: Draft }>(path, { method: "POST", body })).storefront_design
}

export async function previewOf({ shop }: World, { id }: Draft, body = {}) {
  return (await shop.api.client.fetch<AdminPreviewResponse>(`${DESIGNS}/${id}/preview`, { method: "POST", body }))
    .preview
}

/** Waits until the storefront shows the design, which it recognises by a class that no other design has. */
export async function publish(world: World, design) {
  const mark = `mark-${randomUUID()}`
  const layout = (design.layout ?? [{ Header: {} }, { PropsChildren: {} }, { Footer: {} }]).map((node) =>
    node.PropsChildren ? { PropsChildren: { config: { className: mark } } } : node,
  )
  const { id, revision } = await saveDesign(world, { ...design, layout })
  await world.shop.api.client.fetch(`${DESIGNS}/${id}/publish`, { method: "POST", body: { revision } })
  await servesText(world.url("/cart"), mark)
}

type NewProduct = { title: string; usd: number; stock?: number; [field: string]: unknown }

/** Published products with one variant each, priced in dollars only. */
export async function createProducts({ shop: { api } }: World, wanted: NewProduct[]) {
  const { shipping_profiles } = await api.admin.shippingProfile.list()
  const { sales_channels } = await api.admin.salesChannel.list()
  const create = wanted.map(({ usd, stock, ...product }) => ({
    handle: `product-${randomUUID()}`,
    status: "published" as const,
    shipping_profile_id: shipping_profiles.find(({ type }) => type === "default")?.id,
    sales_channels: sales_channels.map(({ id }) => ({ id })),
    options: [{ title: "Default option", values: ["Default option value"] }],
    variants: [
      {
        title: "Default variant",
        options: { "Default option": "Default option value" },
        manage_inventory: stock !== undefined,
        prices: [{ currency_code: "usd", amount: usd }],
      },
    ],
    ...product,
  }))
  return (await api.admin.product.batch({ create }, { fields: "id,handle,*variants,*variants.inventory_items" }))
    .created
}

export async function createProduct(world: World, wanted: NewProduct) {
  const { api } = world.shop
  const [{ id, handle, variants }] = await createProducts(world, [wanted])
  const location_id = (await api.admin.stockLocation.list()).stock_locations[0]?.id
  const item = variants[0].inventory_items?.[0]?.inventory_item_id
  if (wanted.stock !== undefined) {
    await api.admin.inventoryItem.batchInventoryItemLocationLevels(item, {
      create: [{ location_id, stocked_quantity: wanted.stock }],
    })
  }
  return {
    id,
    handle,
    variantId: variants[0].id,
    url: world.url(`/us/products/${handle}`),
    setStock: (stocked_quantity: number) =>
      api.admin.inventoryItem.updateLevel(item, location_id, { stocked_quantity }),
    setPrice: (amount: number) =>
      api.admin.product.updateVariant(id, variants[0].id, { prices: [{ currency_code: "usd", amount }] }),
  }
}
