import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { listFindings } from "../../../../erpnext/findings/list"
import { erpnextOf } from "../../../../erpnext/resolve"
import { CHECKED_AT, checkEverything } from "../../../../erpnext/setup/checks/check-site"
import { explainFaults } from "../explain-faults"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ findings: await listFindings(req.scope), checked_at: await erpnextOf(req.scope).getValue(CHECKED_AT) })
}

/** Looks at the site again. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await explainFaults(checkEverything(req.scope))
  await GET(req, res)
}
