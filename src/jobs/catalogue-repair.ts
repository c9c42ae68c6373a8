import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { hasIndex, isIndexBuilt } from "../catalogue/indexing/index-state"
import { queueRepair } from "../catalogue/indexing/repair"
import { PRODUCT_INDEX, WORD_INDEX } from "../catalogue/names"

export default async function catalogueRepair(container: MedusaContainer): Promise<void> {
  // Medusa tries a failed first build again only when it is restarted.
  if (hasIndex(container) && !(await isIndexBuilt(container)))
    await container.resolve(Modules.SEARCH).reindex({ index: [PRODUCT_INDEX, WORD_INDEX] })
  await queueRepair(container)
}

export const config = { name: "catalogue-repair", schedule: "30 3 * * *" }
