import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { STOREFRONT_DESIGN_MODULE } from "../../../../../modules/storefront-design"
import { scheduleDesignWorkflow } from "../../../../../workflows/storefront-design/schedule-design"
import { answerChange } from "../../answer"
import type { ScheduleDesignBody } from "../../validators"

export async function POST(req: AuthenticatedMedusaRequest<ScheduleDesignBody>, res: MedusaResponse): Promise<void> {
  const scheduling = scheduleDesignWorkflow(req.scope).run({
    input: { ...req.validatedBody, id: req.params.id, user_id: req.auth_context.actor_id },
  })
  await answerChange(req, res, scheduling)
}

export async function DELETE(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  await answerChange(req, res, req.scope.resolve(STOREFRONT_DESIGN_MODULE).replaceSchedule(req.params.id, null))
}
