import type { SubscriberConfig } from "@medusajs/framework"
import { handleTasks } from "../queue/queue"
import { mailVerificationLink, VERIFICATION_QUEUED } from "../workflows/accounts/email-verification"

export const config: SubscriberConfig = { event: VERIFICATION_QUEUED }

export default handleTasks(config, { handle: (container, [{ key }]) => mailVerificationLink(container, key) })
