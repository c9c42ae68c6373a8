import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import type { Sync } from "../../resolve"
import type { ShopPayment } from "../read-order"

type Doc = Record<string, unknown>

/** A capture or a refund in Medusa. Its amount is in the order's currency. */
export type Movement = { kind: "capture" | "refund"; id: string; amount: number }

/** The bank or cash account of a payment's method. Null leaves it to the company's default. */
export function accountFor(settings: ErpnextSettings, payment: Pick<ShopPayment, "provider_id">): string | null {
  return settings.payment_methods[payment.provider_id]?.account ?? settings.payment_account
}

/** A balanced Payment Entry, with what its method adds. */
export async function withMethod(sync: Sync, entry: Doc, payment: ShopPayment, _movement: Movement): Promise<Doc> {
  const mode_of_payment = sync.settings.payment_methods[payment.provider_id]?.mode_of_payment
  return { ...entry, ...(mode_of_payment && { mode_of_payment }) }
}
