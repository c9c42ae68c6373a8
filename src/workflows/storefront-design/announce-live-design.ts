import { randomUUID } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { LIVE_STAMP_KEY } from "../../modules/storefront-design/constants"

const STAMP_SECONDS = 24 * 60 * 60

/** A cache that is away must not undo a publish: servers also re-read the design when their copy is old. */
export async function announceLiveDesign(container: MedusaContainer): Promise<void> {
  try {
    await container.resolve(Modules.CACHE).set(LIVE_STAMP_KEY, randomUUID(), STAMP_SECONDS)
  } catch {
    const logger = container.resolve(ContainerRegistrationKeys.LOGGER)
    logger.warn("The cache could not be reached, so the published design may take a minute to show.")
  }
}
