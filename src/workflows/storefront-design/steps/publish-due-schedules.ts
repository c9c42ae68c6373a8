import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { STOREFRONT_DESIGN_MODULE } from "../../../modules/storefront-design"
import { announceLiveDesign } from "../announce-live-design"

/** Oldest first, so that after a long stop the design scheduled last ends up live. */
export const publishDueSchedulesStep = createStep("publish-due-schedules", async (_: void, { container }) => {
  const designs = container.resolve(STOREFRONT_DESIGN_MODULE)
  const due = await designs.listStorefrontDesignSchedules(
    { publish_at: { $lte: new Date() } },
    { select: ["id"], order: { publish_at: "ASC" } },
  )
  const published: { id: string; version_id: string }[] = []
  for (const schedule of due) {
    const publication = await designs.publishSchedule(schedule.id)
    if (!publication) continue
    await announceLiveDesign(container)
    published.push({ id: publication.design_id, version_id: publication.version_id })
  }
  return new StepResponse(published)
})
