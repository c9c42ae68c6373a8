import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { CronExpressionParser } from "cron-parser"
import type { AdminStatus } from "../../../../erpnext/admin-api"
import { erpnextOf } from "../../../../erpnext/resolve"
import { HELD_RUN } from "../../../../erpnext/runs/progress"
import { unsoldCurrency } from "../../../../erpnext/setup/unsold-currency"
import { TASKS } from "../../../../erpnext/tasks"
import { configuredOptions } from "../../../../modules/merchant-suite/configured"
import { queueOf } from "../../../../queue/queue"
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
      linked_products: (await erpnext.listAndCountErpnextItemLinks({ is_main: true }, ONE))[1],
      pending_writes: await queueOf(req.scope).store.count(TASKS.WRITE, { hasData: true }),
      pending_pictures: await queueOf(req.scope).store.count(TASKS.PICTURES, { hasData: true }),
      unsold_currency: await unsoldCurrency(req.scope),
      held_run: heldRun ? presentRun(heldRun) : null,
      next_nightly_at: CronExpressionParser.parse(nightlySchedule).next().toDate().toISOString(),
    },
  })
}
