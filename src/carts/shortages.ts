import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MathBN } from "@medusajs/framework/utils"
import type { Shortage } from "../helpers/cart-review"
import { lineTitle, variantTitle } from "../helpers/line-titles"
import { byId } from "./read-cart"

type Level = { id: string; location_id: string; stocked_quantity: BigNumberInput; reserved_quantity: BigNumberInput }
type Part = { required_quantity: number; inventory?: { location_levels?: Level[] } | null }
type Item = {
  id: string
  title: string
  variant_title: string | null
  quantity: BigNumberInput
  variant?: { manage_inventory: boolean; allow_backorder: boolean; inventory_items?: Part[] } | null
}
type Cart = {
  completed_at: unknown
  items: Item[]
  sales_channel?: { stock_locations?: ({ id: string } | null)[] } | null
}

const FIELDS = [
  ...[
    "completed_at",
    "sales_channel.stock_locations.id",
    "items.id",
    "items.title",
    "items.variant_title",
    "items.quantity",
  ],
  ...["manage_inventory", "allow_backorder", "inventory_items.required_quantity"].map(
    (field) => `items.variant.${field}`,
  ),
  "items.variant.inventory_items.inventory.location_levels.*",
]

const titleOf = (item: Item): string => [lineTitle(item), variantTitle(item)].filter(Boolean).join(", ")

/** The lines that the stock cannot fill. Where lines share stock, the one that was added first is served first. */
export async function findShortages(container: MedusaContainer, id: string): Promise<Shortage[]> {
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "cart", fields: FIELDS, filters: { id } })
  const cart = data.at(0) as Cart | undefined
  if (!cart || cart.completed_at) return []
  const locations = cart.sales_channel?.stock_locations?.map((location) => location?.id)
  const taken = new Map<string, number>()
  const freeAt = (level: Level): number =>
    MathBN.sub(level.stocked_quantity, level.reserved_quantity, taken.get(level.id) ?? 0).toNumber()

  return cart.items.toSorted(byId).flatMap((item) => {
    if (!item.variant?.manage_inventory || item.variant.allow_backorder) return []
    // Medusa reserves a line at one location, although it offers the sum of all.
    const sources = (item.variant.inventory_items ?? []).map(({ required_quantity, inventory }) => {
      const levels = (inventory?.location_levels ?? []).filter(
        ({ location_id }) => locations?.includes(location_id) ?? true,
      )
      const level = levels.toSorted((one, other) => freeAt(other) - freeAt(one)).at(0)
      return { level, required_quantity, units: level ? MathBN.div(freeAt(level), required_quantity).toNumber() : 0 }
    })
    const wanted = MathBN.convert(item.quantity).toNumber()
    const available = Math.max(0, Math.min(wanted, ...sources.map(({ units }) => Math.floor(units))))
    for (const { level, required_quantity } of sources)
      if (level)
        taken.set(level.id, MathBN.add(taken.get(level.id) ?? 0, MathBN.mult(available, required_quantity)).toNumber())
    return available < wanted ? [{ line_id: item.id, title: titleOf(item), available }] : []
  })
}

export function shortageSentence(shortages: Shortage[]): string {
  const sentences = shortages.map(({ title, available }) =>
    available ? `Only ${available} of “${title}” ${available === 1 ? "is" : "are"} left.` : `“${title}” is sold out.`,
  )
  return `${sentences.join(" ")} Change your cart to go on with the rest.`
}
