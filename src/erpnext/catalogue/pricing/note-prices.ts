import { distinct } from "../../../helpers/lists"
import { type Priced, sourcesOf } from "../plan/prices"
import { planAudience } from "./plan-audience"
import type { Pricing } from "./types"

/** What the merchant may not expect about an item's prices: a discount that is withheld, or a currency without one. */
export function priceNotes(priced: Priced, { pricing, today }: { pricing: Pricing; today: string }): string[] {
  if (pricing.audiences.length === 1 && !pricing.hasRules) return []
  const notes = sourcesOf(priced, pricing).flatMap((sources, index) => {
    const { groups, lists, currency } = sources.audience
    const cells = planAudience(sources, today).flatMap((day) => day.cells)
    if (index && !groups.length && !cells[0].usual) return `It has no price in ${lists[0]} (${currency.toUpperCase()}).`
    return cells.map(({ withheld }) => withheld)
  })
  return distinct(notes)
}
