import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { configuredOptions } from "../../modules/merchant-suite/configured"
import { PRODUCT_INDEX, WORD_INDEX } from "../names"

export function hasIndex(container: MedusaContainer): boolean {
  return configuredOptions().features.searchIndex && container.hasRegistration(Modules.SEARCH)
}

/** A new index cannot be written to. While Medusa fills one in place, it could put older data over what is written. */
export async function isIndexBuilt(container: MedusaContainer): Promise<boolean> {
  if (!hasIndex(container)) return false
  const indexes = await container.resolve(Modules.SEARCH).listIndexes()
  return [PRODUCT_INDEX, WORD_INDEX].every((name) =>
    indexes.some((one) => one.name === name && ["ready", "error"].includes(one.status)),
  )
}
