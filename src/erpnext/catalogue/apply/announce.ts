import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, ProductVariantWorkflowEvents } from "@medusajs/framework/utils"
import { distinct } from "../../../helpers/lists"
import { readRows } from "../../read-rows"

/** The events that Medusa's own workflows emit for such a change, on which search indexes and caches rely. */
export async function announce(
  container: MedusaContainer,
  name: string,
  records: (string | object)[],
  eventGroupId?: string,
): Promise<void> {
  const events = records.map((record) => ({
    name,
    data: typeof record === "string" ? { id: record } : record,
    ...(eventGroupId && { metadata: { eventGroupId } }),
  }))
  // Internal events reach every subscriber too, but are not logged one by one and let other events go first.
  if (events.length) await container.resolve(Modules.EVENT_BUS).emit(events, { internal: true })
}

type Price = { price_set_id: string; price_list_id?: string | null }

/** Medusa announces a base price as a change of its variant, and any other under `listEvent`, once for each list. */
export async function announcePrices(container: MedusaContainer, listEvent: string, prices: Price[]): Promise<void> {
  const setsOf = (some: Price[]): string[] => distinct(some.map((price) => price.price_set_id))
  const byList = Map.groupBy(prices, (price) => price.price_list_id ?? null)
  const links = await readRows<{ variant_id: string }>(
    container,
    "product_variant_price_set",
    ["variant_id"],
    ["price_set_id", setsOf(byList.get(null) ?? [])],
  )
  await announce(
    container,
    ProductVariantWorkflowEvents.UPDATED,
    links.map((link) => link.variant_id),
  )
  await announce(
    container,
    listEvent,
    [...byList].flatMap(([id, some]) => (id ? { id, price_set_ids: setsOf(some) } : [])),
  )
}
