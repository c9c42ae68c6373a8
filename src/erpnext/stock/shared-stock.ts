import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { distinct } from "../../helpers/lists"
import { readRows } from "../read-rows"
import { isPartLink, readInventoryLinks } from "./kit-links"
import type { AddedLine } from "./sales-units"

export type CartLine = AddedLine & { variant_id: string; quantity: number }

type Variant = { id: string; allow_backorder: boolean; manage_inventory: boolean; product: { title: string } }

/**
 * Medusa checks each line of a cart against the stock by itself. A bundle and its part, or two bundles with one part,
 * can each fit while they do not fit together.
 */
export async function requireSharedStock(container: MedusaContainer, lines: CartLine[]): Promise<void> {
  const ids = distinct(lines.map((line) => line.variant_id))
  const links = ids.length > 1 ? await readInventoryLinks(container, ids) : []
  const shared = [...Map.groupBy(links, (link) => link.inventory_item_id)].filter(
    ([, users]) => users.length > 1 && users.some(isPartLink),
  )
  if (!shared.length) return
  const fields = ["id", "allow_backorder", "manage_inventory", "product.title"]
  const variants = await readRows<Variant>(container, "product_variant", fields, ["id", ids])
  const levels = await container
    .resolve(Modules.INVENTORY)
    .listInventoryLevels({ inventory_item_id: shared.map(([id]) => id) })

  for (const [itemId, users] of shared) {
    const limited = variants.filter(
      ({ id, manage_inventory, allow_backorder }) =>
        manage_inventory && !allow_backorder && users.some((link) => link.variant_id === id),
    )
    let left = 0
    for (const level of levels) if (level.inventory_item_id === itemId) left += Number(level.available_quantity)
    for (const { variant_id, required_quantity } of users.filter((link) =>
      limited.some(({ id }) => id === link.variant_id),
    ))
      for (const line of lines) if (line.variant_id === variant_id) left -= line.quantity * required_quantity
    if (left > -1e-7 || limited.length < 2) continue
    const titles = new Intl.ListFormat("en").format(distinct(limited.map(({ product }) => `“${product.title}”`)))
    throw new MedusaError(
      MedusaError.Types.NOT_ALLOWED,
      `${titles} come from the same stock, and there is not enough for all of them. Lower a quantity.`,
      MedusaError.Codes.INSUFFICIENT_INVENTORY,
    )
  }
}
