import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PriceListWorkflowEvents } from "@medusajs/framework/utils"
import { distinct, forKeys } from "../../../helpers/lists"
import { erpnextOf } from "../../resolve"
import type { ShopPrice } from "../plan/types"
import { announcePrices } from "./announce"

/** The ids are noted, because a price that the merchant takes out of a price list is soft-deleted too. */
const noteOf = (priceSetId: string): string => `parked:${priceSetId}`

async function listPrices(container: MedusaContainer, filters: object, withDeleted = false): Promise<ShopPrice[]> {
  const select = ["id", "price_set_id", "price_list_id"]
  return (await container
    .resolve(Modules.PRICING)
    .listPrices(filters, { select, withDeleted })) as unknown as ShopPrice[]
}

/** Takes variants off sale in every currency, and keeps their prices for `unparkPrices`. */
export async function parkPrices(container: MedusaContainer, priceSetIds: string[]): Promise<void> {
  const erpnext = erpnextOf(container)
  const all = await forKeys(priceSetIds, (price_set_id) => listPrices(container, { price_set_id }))
  for (const [setId, prices] of Map.groupBy(all, (price) => price.price_set_id)) {
    const ids = prices.map(({ id }) => id)
    await erpnext.setValue(
      noteOf(setId),
      distinct([...((await erpnext.getValue<string[]>(noteOf(setId))) ?? []), ...ids]),
    )
    await container.resolve(Modules.PRICING).softDeletePrices(ids)
  }
  await announcePrices(container, PriceListWorkflowEvents.PRICES_REMOVED, all)
}

export async function unparkPrices(container: MedusaContainer, priceSetIds: string[]): Promise<void> {
  const [erpnext, pricing] = [erpnextOf(container), container.resolve(Modules.PRICING)]
  const notes = await forKeys(priceSetIds.map(noteOf), (id) => erpnext.listErpnextValues({ id }))
  if (!notes.length) return
  const parked = await listPrices(container, { id: notes.flatMap(({ json }) => JSON.parse(json)) }, true)
  const lists = await forKeys(distinct(parked.map((price) => price.price_list_id)), (id) =>
    pricing.listPriceLists({ id }, { select: ["id"] }),
  )
  const wanted = parked.filter(({ price_list_id }) => !price_list_id || lists.some(({ id }) => id === price_list_id))
  if (wanted.length) await pricing.restorePrices(wanted.map(({ id }) => id))
  await announcePrices(container, PriceListWorkflowEvents.PRICES_ADDED, wanted)
  await erpnext.deleteErpnextValues(notes.map(({ id }) => id))
}
