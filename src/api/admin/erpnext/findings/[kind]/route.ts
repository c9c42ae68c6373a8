import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { isFindingKind } from "../../../../../erpnext/findings/kinds"
import { listEntries } from "../../../../../erpnext/findings/list"
import type { PageParams } from "../../validators"

export async function GET(req: MedusaRequest<unknown, PageParams>, res: MedusaResponse): Promise<void> {
  const { kind } = req.params
  if (!isFindingKind(kind)) throw new MedusaError(MedusaError.Types.NOT_FOUND, `There is no finding "${kind}".`)
  const { offset, limit } = req.validatedQuery
  res.json({ ...(await listEntries(req.scope, kind, { offset, limit })), offset, limit })
}
