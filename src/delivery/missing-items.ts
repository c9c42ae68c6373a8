type Level = { location_id: string; stocked_quantity: number; reserved_quantity: number }
type Part = {
  inventory_item_id: string
  required_quantity: number
  inventory?: { location_levels?: Level[] | null } | null
}

export type StockedLine = {
  title: string
  quantity: number
  variant?: { manage_inventory: boolean; allow_backorder: boolean; inventory_items?: Part[] | null } | null
}

const partsOf = ({ variant }: StockedLine): Part[] =>
  variant?.manage_inventory && !variant.allow_backorder ? (variant.inventory_items ?? []) : []

function available({ inventory }: Part, locationId: string): number {
  const level = inventory?.location_levels?.find(({ location_id }) => location_id === locationId)
  return level ? Number(level.stocked_quantity) - Number(level.reserved_quantity) : 0
}

/**
 * The titles of the lines that a location has too few of. Medusa's `insufficient_inventory` is not used: it counts a
 * pack of six as one unit, and lines that share an inventory item one by one.
 */
export function missingItems(lines: StockedLine[], locationId: string): string[] {
  const needed = new Map<string, number>()
  for (const line of lines) {
    for (const { inventory_item_id: id, required_quantity } of partsOf(line))
      needed.set(id, (needed.get(id) ?? 0) + Number(line.quantity) * Number(required_quantity))
  }
  const isShort = (part: Part): boolean => available(part, locationId) < needed.get(part.inventory_item_id)!
  return [...new Set(lines.filter((line) => partsOf(line).some(isShort)).map(({ title }) => title))]
}
