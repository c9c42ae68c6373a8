import type { LinkDefinition, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { readRows } from "../read-rows"

export type InventoryLink = { id: string; variant_id: string; inventory_item_id: string; required_quantity: number }

/**
 * A bundle's variant has an inventory item of its own, which holds the count of whole bundles. It is also linked to
 * its parts' items, so that Medusa reserves those. The id tells such a link from a kit that the merchant made.
 */
export const PART_LINK = "pvpart"
export const isPartLink = ({ id }: Pick<InventoryLink, "id">): boolean => id.startsWith(PART_LINK)

export function toLinkDefinition({
  variant_id,
  inventory_item_id,
}: Pick<InventoryLink, "variant_id" | "inventory_item_id">): LinkDefinition {
  return { [Modules.PRODUCT]: { variant_id }, [Modules.INVENTORY]: { inventory_item_id } }
}

export function readInventoryLinks(
  container: MedusaContainer,
  ids: string[],
  key: "variant_id" | "inventory_item_id" = "variant_id",
): Promise<InventoryLink[]> {
  const fields = ["id", "variant_id", "inventory_item_id", "required_quantity"]
  return readRows(container, "product_variant_inventory_item", fields, [key, ids])
}
