import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { messageOf } from "./client/error"

/**
 * For long work that is a database row first, so that the sweep takes it up again. Awaiting it would keep the Redis
 * event bus's one worker from every other event.
 */
export function inBackground(container: MedusaContainer, what: string, work: Promise<unknown>): void {
  const logger = container.resolve(ContainerRegistrationKeys.LOGGER)
  work.catch((error) => logger.error(`${what} stopped: ${messageOf(error)}`))
}
