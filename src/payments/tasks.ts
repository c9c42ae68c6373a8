import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { queueKeys, queueOf } from "../queue/queue"

/** Its key is a payment collection's id. */
export const SETTLE_PAYMENT = "payment.settle"

export function queueSettling(container: MedusaContainer, collectionIds: string[]): Promise<void> {
  return queueKeys(container, SETTLE_PAYMENT, collectionIds)
}

/** Stored before money can move, so that a payment is looked at again even if nothing more is heard of it. */
export async function settleSoon(container: MedusaContainer, collectionId: string): Promise<void> {
  const { store } = queueOf(container)
  await store.cancelPostponed(SETTLE_PAYMENT, collectionId)
  await store.postpone(SETTLE_PAYMENT, [{ key: collectionId }], new Date(Date.now() + 30_000))
}

/** A browser, a webhook and the merchant take turns with one payment. */
export function withPaymentLock<Result>(
  container: MedusaContainer,
  collectionId: string,
  job: () => Promise<Result>,
): Promise<Result> {
  return container.resolve(Modules.LOCKING).execute(`payment:${collectionId}`, job, { timeout: 50, expire: 20 })
}
