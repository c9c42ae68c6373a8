import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = req.scope.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({
    entity: "store",
    fields: ["name", "default_region_id"],
    pagination: { take: 1 },
  })
  res.json({ shop: { name: data[0]?.name ?? "", default_region_id: data[0]?.default_region_id ?? null } })
}
