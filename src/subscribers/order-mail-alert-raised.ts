import type { SubscriberConfig } from "@medusajs/framework"
import { gatherAlerts } from "../mail/alert-digest"
import { type Alert, ALERT_RAISED } from "../mail/alert-merchant"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: ALERT_RAISED }

export default handleTasks<Alert>(config, {
  batchSize: 250,
  handle: (container, tasks) =>
    gatherAlerts(
      container,
      tasks.flatMap(({ data }) => data ?? []),
    ),
})
