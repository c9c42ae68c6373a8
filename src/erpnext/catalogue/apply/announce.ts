import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

/** The events that Medusa's own workflows emit for new records, on which search indexes and caches rely. */
export async function announce(container: MedusaContainer, name: string, ids: string[]): Promise<void> {
  if (ids.length) await container.resolve(Modules.EVENT_BUS).emit(ids.map((id) => ({ name, data: { id } })))
}
