import type { MedusaContainer } from "@medusajs/framework/types"
import { publishScheduledDesignsWorkflow } from "../workflows/storefront-design/publish-scheduled-designs"

export default async function publishScheduledDesigns(container: MedusaContainer): Promise<void> {
  await publishScheduledDesignsWorkflow(container).run()
}

export const config = { name: "publish-scheduled-designs", schedule: "* * * * *" }
