import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules, ProductVariantWorkflowEvents } from "@medusajs/framework/utils"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import { isPartLink, readInventoryLinks, toLinkDefinition } from "../../stock/kit-links"
import { hasLink } from "../plan/match"
import type { Task } from "../plan/types"
import { announce } from "./announce"
import { unparkPrices } from "./park-prices"

async function restoreInventoryItems(container: MedusaContainer, ids: string[]): Promise<void> {
  const inventory = container.resolve(Modules.INVENTORY)
  const select = ["id", "sku"]
  const items = await forKeys(ids, (id) => inventory.listInventoryItems({ id }, { select, withDeleted: true }))
  const live = await forKeys(distinct(items.map(({ sku }) => sku)), (sku) =>
    inventory.listInventoryItems({ sku }, { select }),
  )
  const free = items.filter((item) => item.sku && live.every(({ sku }) => sku !== item.sku))
  if (free.length)
    await inventory.restoreInventoryItems([...indexBy(free, (item) => item.sku).values()].map(({ id }) => id))
}

async function restoreVariants(container: MedusaContainer, tasks: Task[]): Promise<void> {
  const products = container.resolve(Modules.PRODUCT)
  const productOf = new Map<string | null, string | undefined>(
    tasks.flatMap(({ wanted, links, mainLink }) =>
      wanted.variants
        .filter((variant) => wanted.isTemplate && mainLink && !hasLink(variant, links))
        .map(({ sku }) => [sku, mainLink?.product_id]),
    ),
  )
  const found = await forKeys(distinct([...productOf.keys()]), (sku) =>
    products.listProductVariants(
      { sku },
      { select: ["id", "sku", "product_id", "deleted_at"], withDeleted: true, order: { deleted_at: "ASC" } },
    ),
  )
  const live = new Set(found.filter((variant) => !variant.deleted_at).map(({ sku }) => sku))
  const deleted = found.filter(({ sku, product_id }) => !live.has(sku) && productOf.get(sku) === product_id)
  const liveProducts = await forKeys(distinct(deleted.map((variant) => variant.product_id)), (id) =>
    products.listProducts({ id }, { select: ["id"] }),
  )
  const ids = [...indexBy(deleted, (variant) => variant.sku).values()]
    .filter((variant) => liveProducts.some(({ id }) => id === variant.product_id))
    .map(({ id }) => id)
  if (!ids.length) return

  const link = container.resolve(ContainerRegistrationKeys.LINK)
  await link.restore({ [Modules.PRODUCT]: { variant_id: ids } })
  // Its inventory is linked afresh, because its SKU may have gone to a bundle's part since.
  const stale = await readInventoryLinks(container, ids)
  if (stale.length) await link.dismiss(stale.map(toLinkDefinition))
  await restoreInventoryItems(
    container,
    distinct(stale.filter((one) => !isPartLink(one)).map((one) => one.inventory_item_id)),
  )
  await products.restoreProductVariants(ids)
  await announce(container, ProductVariantWorkflowEvents.CREATED, ids)
}

/** Brings back the variants that ERPNext sells again, with the prices and the details that the merchant gave them. */
export async function reviveVariants(container: MedusaContainer, tasks: Task[]): Promise<void> {
  await restoreVariants(container, tasks)
  const unpriced = tasks.flatMap(({ wanted, links, applied }) =>
    links.filter(
      ({ item_code, price_rows }) =>
        !price_rows.length &&
        (wanted.published || !applied?.shared) &&
        wanted.variants.some(({ sku }) => sku === item_code),
    ),
  )
  await unparkPrices(container, distinct(unpriced.map((link) => link.price_set_id)))
}
