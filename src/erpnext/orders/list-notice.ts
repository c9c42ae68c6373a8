import type { MedusaContainer } from "@medusajs/framework/types"
import { type FailureInput, NOTICE, noticeKey, recordFailure } from "../failures"
import { linksOf } from "../resolve"

export type NumberedOrder = { id: string; display_id: number; custom_display_id?: string | null }
export type Notice = { id: string; error: string; advice: string } & Pick<FailureInput, "severity">

/** The one that the shopper sees. */
export const numberOf = (order: NumberedOrder): string => order.custom_display_id ?? String(order.display_id)

/** Lists something that is left to the merchant, once for its id: it does not come back when they have dismissed it. */
export async function listNotice(
  container: MedusaContainer,
  order: NumberedOrder,
  { id, ...notice }: Notice,
): Promise<void> {
  const link = await linksOf(container).findOrderLink(order.id)
  if (link?.handled.includes(id)) return
  await recordFailure(container, {
    ...{ ...notice, kind: NOTICE, key: noticeKey(order.id, id) },
    ...{ title: `Order #${numberOf(order)}`, admin_path: `/orders/${order.id}` },
    ...(link?.sales_order && { doctype: "Sales Order", docname: link.sales_order }),
  })
  if (link) await linksOf(container).markHandled(order.id, id)
}
