import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

type Item = { title: string; requires_shipping: boolean; product?: { shipping_profile?: { id: string } | null } | null }

/** A cart needs a shipping method for each shipping profile among its items, and Medusa's store routes hide those. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = req.scope.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph(
    {
      entity: "cart",
      fields: ["items.title", "items.requires_shipping", "items.product.shipping_profile.id"],
      filters: { id: req.params.id },
    },
    { throwIfKeyNotFound: true },
  )
  const shipped = ((data[0].items ?? []) as Item[]).filter((item) => item.requires_shipping)
  const byProfile = Map.groupBy(shipped, (item) => item.product?.shipping_profile?.id ?? null)
  const shipments = [...byProfile].map(([id, items]) => ({
    shipping_profile_id: id,
    titles: [...new Set(items.map(({ title }) => title))],
  }))
  res.json({ shipments })
}
