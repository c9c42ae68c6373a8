import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { providersOf } from "../../../providers/find-provider-options"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = req.scope.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({
    entity: "store",
    fields: ["name", "default_region_id"],
    pagination: { take: 1 },
  })
  const [files] = providersOf<{ file_url?: string }>(
    req.scope.resolve(ContainerRegistrationKeys.CONFIG_MODULE),
    Modules.FILE,
  )
  const file_url = files?.options?.file_url ?? null
  res.json({ shop: { name: data[0]?.name ?? "", default_region_id: data[0]?.default_region_id ?? null, file_url } })
}
