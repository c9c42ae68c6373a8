import type { SubscriberConfig } from "@medusajs/framework"
import { DIGEST_DUE, mailDigest } from "../mail/alert-digest"
import { handleTasks } from "../queue/queue"

export const config: SubscriberConfig = { event: DIGEST_DUE }

export default handleTasks(config, { handle: mailDigest })
