import type { MedusaNextFunction, MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { RANKING_KEY } from "../../../helpers/ranking"

/** `order=ranking`: ERPNext's highest ranking first, then products without one, and the newest first among equals. */
export function orderByRanking(req: MedusaRequest, _res: MedusaResponse, next: MedusaNextFunction): void {
  if (req.query.order === "ranking") {
    const order = { metadata: { [RANKING_KEY]: "ASC" }, id: "DESC" }
    Object.assign(req.queryConfig.pagination, { order })
  }
  next()
}
