import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { configuredOptions } from "../../modules/merchant-suite/configured"
import { PRODUCT_INDEX, WORD_INDEX } from "../names"

export function hasIndex(container: MedusaContainer): boolean {
  return configuredOptions().features.searchIndex && container.hasRegistration(Modules.SEARCH)
}

/** Medusa fills a new index when a worker starts. Until then it can be neither searched nor written to. */
export async function isIndexBuilt(container: MedusaContainer): Promise<boolean> {
  if (!hasIndex(container)) return false
  const indexes = await container.resolve(Modules.SEARCH).listIndexes()
  return [PRODUCT_INDEX, WORD_INDEX].every((name) =>
    indexes.some((one) => one.name === name && one.status !== "pending"),
  )
}
