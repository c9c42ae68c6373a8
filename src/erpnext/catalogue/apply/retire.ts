import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import {
  deleteProductsWorkflow,
  deleteProductVariantsWorkflow,
  updateProductsWorkflow,
} from "@medusajs/medusa/core-flows"
import { distinct, forKeys } from "../../../helpers/lists"
import type { ItemLink } from "../../../modules/erpnext/service"
import { readRows } from "../../read-rows"
import { isPartLink, readInventoryLinks } from "../../stock/kit-links"
import type { Applied } from "../plan/types"
import { parkPrices } from "./park-prices"

export const STILL_RESERVED = {
  message: "ERPNext no longer lists it, but an open order reserves it. It is off sale.",
  advice: "Fulfil or cancel that order. The next full sync then deletes it.",
}

/** Medusa refuses to delete these. */
async function reservedVariants(container: MedusaContainer, variantIds: string[]): Promise<Set<string | null>> {
  const all = await readInventoryLinks(container, variantIds)
  // An inventory item that another variant uses too is not deleted with these.
  const users = await readInventoryLinks(
    container,
    distinct(all.map((link) => link.inventory_item_id)),
    "inventory_item_id",
  )
  const staying = new Set(
    users.filter((link) => !variantIds.includes(link.variant_id)).map((link) => link.inventory_item_id),
  )
  const links = all.filter((link) => !isPartLink(link) || !staying.has(link.inventory_item_id))
  const reservations = await forKeys(distinct(links.map((link) => link.inventory_item_id)), (inventory_item_id) =>
    container.resolve(Modules.INVENTORY).listReservationItems({ inventory_item_id }),
  )
  const reserved = new Set(reservations.map((reservation) => reservation.inventory_item_id))
  return new Set(links.filter((link) => reserved.has(link.inventory_item_id)).map((link) => link.variant_id))
}

/** Deletes the variants. Those that an open order reserves only go off sale, and are returned. */
export async function retireVariants(container: MedusaContainer, links: ItemLink[]): Promise<ItemLink[]> {
  const reserved = await reservedVariants(container, distinct(links.map((link) => link.variant_id)))
  const kept = links.filter((link) => reserved.has(link.variant_id))
  const ids = distinct(links.map((link) => link.variant_id)).filter((id) => !reserved.has(id))
  if (ids.length) await deleteProductVariantsWorkflow(container).run({ input: { ids } })
  await parkPrices(container, distinct(kept.map((link) => link.price_set_id)))
  return kept
}

/** Deletes the listings' products. Those that an open order reserves become drafts, and their listings are returned. */
export async function retireProducts(container: MedusaContainer, mainLinks: ItemLink[]): Promise<string[]> {
  const isShared = (link: ItemLink): boolean => Boolean((link.applied as Applied | null)?.shared)
  const keptVariants = await retireVariants(container, mainLinks.filter(isShared))

  const own = mainLinks.filter((link) => !isShared(link))
  type Found = { id: string; status: string; variants: { id: string }[] }
  const products = await readRows<Found>(
    container,
    "product",
    ["id", "status", "variants.id"],
    ["id", own.map((link) => link.product_id)],
  )
  const reserved = await reservedVariants(
    container,
    products.flatMap((product) => product.variants.map(({ id }) => id)),
  )
  const kept = products.filter((product) => product.variants.some(({ id }) => reserved.has(id)))
  const ids = products.filter((product) => !kept.includes(product)).map(({ id }) => id)
  const drafts = kept.filter(({ status }) => status !== "draft").map(({ id }) => ({ id, status: "draft" as const }))
  if (ids.length) await deleteProductsWorkflow(container).run({ input: { ids } })
  if (drafts.length) await updateProductsWorkflow(container).run({ input: { products: drafts } })
  return [...keptVariants, ...own.filter((link) => kept.some(({ id }) => id === link.product_id))].map(
    (link) => link.listing,
  )
}
