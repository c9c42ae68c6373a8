import type { MedusaContainer } from "@medusajs/framework/types"
import type { OrderLink } from "../../modules/erpnext-order/service"
import { withLock } from "../locks"
import { linksOf } from "../resolve"
import { compareSoon } from "./compare-soon"
import { readOrder, type ShopOrder } from "./read-order"

/** Gives `work` the order as it is now, linked if it was not yet. Sending an order and reading its state take turns. */
export function withOrder(
  container: MedusaContainer,
  id: string,
  work: (order: ShopOrder) => Promise<void>,
): Promise<void> {
  return withLock(container, `order:${id}`, async () => {
    const [link, order] = await Promise.all([linksOf(container).findOrderLink(id), readOrder(container, id)])
    if (!order) return linksOf(container).deleteErpnextOrderLinks(id)
    if (!link) await linksOf(container).createErpnextOrderLinks({ id })
    await work(order)
    await compareSoon(container, [id])
  })
}

export async function linkOf(container: MedusaContainer, { id }: ShopOrder): Promise<OrderLink> {
  return (await linksOf(container).retrieveErpnextOrderLink(id)) as OrderLink
}
