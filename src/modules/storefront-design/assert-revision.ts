import { MedusaError } from "@medusajs/framework/utils"
import type { DesignRow } from "./types"

export function assertRevision(design: DesignRow, revision: number): void {
  if (design.revision === revision) return
  throw new MedusaError(
    MedusaError.Types.CONFLICT,
    `${design.author_name ?? "Someone"} has saved this design since you loaded it. Load revision ${design.revision}, then try again.`,
  )
}
