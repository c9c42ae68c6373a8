import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { forKeys, indexBy } from "../../../helpers/lists"
import { type InventoryLink, PART_LINK, readInventoryLinks, toLinkDefinition } from "../../stock/kit-links"
import { type Levels, toStocked } from "../../stock/read-levels"
import type { SharedPart } from "../../stock/shared-parts"
import { newId } from "../ids"
import { ensureInventoryItems, type PlacedVariant } from "./complete-variants"
import { applyLevels } from "./prices-and-stock"
import { type Kit, reserveAfresh } from "./reserve-afresh"

/** By item code: the inventory item of the part's own variant, or one that stands alone if the part is not sold. */
async function inventoryItemsOf(container: MedusaContainer, parts: SharedPart[]): Promise<Map<string, string>> {
  const variants = await forKeys(
    parts.map((part) => part.item_code),
    (sku) => container.resolve(Modules.PRODUCT).listProductVariants({ sku }, { select: ["id", "sku"] }),
  )
  const links = await readInventoryLinks(
    container,
    variants.map(({ id }) => id),
  )
  const skuOf = new Map(variants.map(({ id, sku }) => [id, sku ?? ""]))
  const sold = new Map(links.map((link) => [skuOf.get(link.variant_id)!, link.inventory_item_id]))
  const others = parts.filter((part) => !sold.has(part.item_code))
  const { ids } = await ensureInventoryItems(
    container,
    others.map(({ item_code: sku, title }) => ({ sku, title })),
  )
  return new Map([...sold, ...ids])
}

async function stockParts(
  container: MedusaContainer,
  itemOf: Map<string, string>,
  levels: Levels,
  location_id: string,
): Promise<void> {
  const stored = await forKeys([...itemOf.values()], (inventory_item_id) =>
    container.resolve(Modules.INVENTORY).listInventoryLevels({ inventory_item_id, location_id }),
  )
  const levelOf = indexBy(stored, (level) => level.inventory_item_id)
  const changes = [...itemOf].flatMap(([code, inventory_item_id]) => {
    const [stocked_quantity, level] = [toStocked(levels, code, inventory_item_id), levelOf.get(inventory_item_id)]
    if (level && Number(level.stocked_quantity) === stocked_quantity) return []
    return { inventory_item_id, location_id, stocked_quantity, isNew: !level }
  })
  await applyLevels(container, changes)
}

const signOf = (links: Omit<InventoryLink, "id" | "variant_id">[]): string =>
  String(links.map((link) => `${link.inventory_item_id} ${Number(link.required_quantity)}`).sort())

/**
 * Links each bundle to its parts' inventory items, so that a sale of either leaves less of the other at once.
 * `limited` are the variants that had no stock limit until now.
 */
export async function applyKits(
  container: MedusaContainer,
  variants: PlacedVariant[],
  { levels, location, limited }: { levels: Levels; location: string; limited: Set<string> },
): Promise<void> {
  // A kit that the merchant made is left alone.
  const bundles = variants.filter(
    ({ variant, current }) =>
      (variant.parts.length || current.partLinks.length) && current.inventory_item_ids.length <= 1,
  )
  if (!bundles.length) return
  const partsOf = ({ variant }: PlacedVariant): SharedPart[] => levels.sharedParts.get(variant.sku) ?? []
  const itemOf = await inventoryItemsOf(container, [
    ...indexBy(bundles.flatMap(partsOf), (one) => one.item_code).values(),
  ])
  await stockParts(container, itemOf, levels, location)

  const link = container.resolve(ContainerRegistrationKeys.LINK)
  const kits: (Kit & { before: InventoryLink[]; parts: Omit<InventoryLink, "id">[] })[] = []
  for (const bundle of bundles) {
    const { variant_id, variant, current } = bundle
    const parts = partsOf(bundle).map(({ item_code, qty }) => ({
      variant_id,
      inventory_item_id: itemOf.get(item_code)!,
      required_quantity: qty,
    }))
    if (signOf(parts) === signOf(current.partLinks) && !limited.has(variant_id)) continue
    const own = current.inventory_item_ids.map((inventory_item_id) => ({ inventory_item_id, required_quantity: 1 }))
    kits.push({
      variant_id,
      items: variant.manage_inventory ? [...own, ...parts] : [],
      parts,
      before: current.partLinks,
    })
  }
  // The links go last, so that the next sync sees what an interrupted one left.
  await reserveAfresh(container, kits, location)
  const [before, after] = [kits.flatMap((kit) => kit.before), kits.flatMap((kit) => kit.parts)]
  if (before.length) await link.dismiss(before.map(toLinkDefinition))
  const definitions = after.map((part) => ({
    ...toLinkDefinition(part),
    data: { id: newId(PART_LINK), required_quantity: part.required_quantity },
  }))
  if (definitions.length) await link.create(definitions)
}
