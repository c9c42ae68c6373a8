import type { MedusaContainer } from "@medusajs/framework/types"
import { clearFailures, recordFailure } from "../failures"
import { Conflict } from "./plan/match"
import { documentOf } from "./source/names"

export type Problem = {
  listing: string
  title: string
  product_id?: string
  error: unknown
  advice?: string
  severity?: "error" | "warning"
}

/** Makes the failed list say, for these listings, exactly what is wrong now. */
export async function saveProblems(container: MedusaContainer, listings: string[], problems: Problem[]): Promise<void> {
  const troubled = new Set(problems.map((problem) => problem.listing))
  await clearFailures(
    container,
    "item",
    listings.filter((listing) => !troubled.has(listing)),
  )
  for (const { listing, title, product_id, error, advice, severity = "error" } of problems) {
    await recordFailure(container, {
      ...{ kind: "item", key: listing, ...documentOf(listing), title, error, severity },
      advice: advice ?? (error instanceof Conflict ? error.advice : "Correct the item or its product, then retry."),
      admin_path: product_id ? `/products/${product_id}` : null,
      // Medusa's own errors include passing ones, such as a lost connection.
      retry: severity === "error" && !(error instanceof Conflict),
    })
  }
}
