import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { CronExpressionParser } from "cron-parser"
import type { AdminStatus } from "../../../../erpnext/admin-api"
import { HELD_RUN } from "../../../../erpnext/catalogue/runs/progress"
import { erpnextOf } from "../../../../erpnext/resolve"
import { unsoldCurrency } from "../../../../erpnext/setup/unsold-currency"
import { configuredOptions } from "../../../../modules/merchant-suite/configured"
import { presentRun } from "../present"

const ONE = { select: ["id"], take: 1 }

export async function GET(req: MedusaRequest, res: MedusaResponse<{ status: AdminStatus }>): Promise<void> {
  const erpnext = erpnextOf(req.scope)
  const { url } = await erpnext.getConnection()
  const { nightlySchedule } = configuredOptions().erpnext
  const [heldRun] = await erpnext.listErpnextRuns({ id: (await erpnext.getValue<string>(HELD_RUN)) ?? "" })
  res.json({
    status: {
      url,
      setup: await erpnext.getValue("setup"),
      last_webhook_at: await erpnext.getValue("last_webhook_at"),
      linked_products: (await erpnext.listAndCountErpnextItemLinks({ is_lead: true }, ONE))[1],
      pending_writes: (await erpnext.listAndCountErpnextWrites({ refused: false }, ONE))[1],
      unsold_currency: await unsoldCurrency(req.scope),
      held_run: heldRun ? presentRun(heldRun) : null,
      next_nightly_at: CronExpressionParser.parse(nightlySchedule).next().toDate().toISOString(),
    },
  })
}
