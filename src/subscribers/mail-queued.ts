import type { SubscriberConfig } from "@medusajs/framework"
import { deliverWaitingMail } from "../mail/deliver"
import { MAIL_QUEUED } from "../mail/queue-mail"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: MAIL_QUEUED }

export default handleTasks(config, {
  handle: (container, [{ key }], signal) => deliverWaitingMail(container, key, signal),
})
