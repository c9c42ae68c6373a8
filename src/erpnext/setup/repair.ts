import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import type { Repaired } from "../admin-api"
import { restorePictures } from "../catalogue/repairs/erased-pictures"
import { repairTree } from "../catalogue/repairs/group-tree"
import { retrySales } from "../failures"
import { withLock } from "../locks"

export type RepairRequest = { kind: string; after?: string }

export function repair(container: MedusaContainer, { kind, after }: RepairRequest): Promise<Repaired> {
  return withLock(container, "repair", async () => {
    if (kind === "erased_picture") return restorePictures(container, after)
    if (kind !== "damaged_tree") throw new MedusaError(MedusaError.Types.NOT_FOUND, `There is no repair for "${kind}".`)
    const repaired = await repairTree(container)
    await retrySales(container)
    return { repaired, failed: 0, next: null }
  })
}
