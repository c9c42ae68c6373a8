import type { OrderInvoice, StoreOrderStatus } from "@helpers/order-status"
import type { HttpTypes } from "@medusajs/types"
import { backend, listAll, nullIfMissing } from "../backend"
import { asCustomer, isId } from "../session"

export type Order = HttpTypes.StoreOrder & { discount_subtotal?: number }

export async function retrieveOrder(id: string): Promise<Order | null> {
  if (!isId(id)) return null
  return (await asCustomer<{ order: Order }>(`/store/orders/${id}`).catch(nullIfMissing))?.order ?? null
}

export async function retrieveOrderStatus(id: string): Promise<StoreOrderStatus | null> {
  if (!isId(id)) return null
  const answer = await backend<{ order_status: StoreOrderStatus }>(`/store/order-status/${id}`).catch(nullIfMissing)
  return answer?.order_status ?? null
}

/** Empty in a shop without ERPNext. */
export async function listInvoices(orderId: string): Promise<OrderInvoice[]> {
  const answer = await backend<{ invoices: OrderInvoice[] }>(`/store/orders/${orderId}/invoices`).catch(nullIfMissing)
  return answer?.invoices ?? []
}

type ReturnReason = { id: string; label: string; parent_return_reason_id: string | null }

/** Medusa takes no reason that has others under it. */
export async function listReturnReasons(): Promise<{ value: string; label: string }[]> {
  const reasons = await listAll<"return_reasons", ReturnReason>("/store/return-reasons", "return_reasons")
  const parentOf = new Map(reasons.map(({ id, label }) => [id, `${label}: `]))
  return reasons
    .filter(({ id }) => !reasons.some(({ parent_return_reason_id: parent }) => parent === id))
    .map(({ id, label, parent_return_reason_id: parent }) => ({
      value: id,
      label: (parentOf.get(parent ?? "") ?? "") + label,
    }))
}

export async function mailsOrderLinks(): Promise<boolean> {
  const answer = await backend<{ order_lookup: { sends_mail: boolean } }>("/store/order-lookup").catch(nullIfMissing)
  return answer?.order_lookup.sends_mail ?? false
}
