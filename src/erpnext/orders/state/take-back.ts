import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, OrderChangeStatus } from "@medusajs/framework/utils"
import { distinct } from "../../../helpers/lists"
import { returnLockKey } from "../../../orders/check-return"
import { ErpnextError } from "../../client/error"
import type { Connector } from "../../resolve"
import { refreshStockOfOrder } from "../../stock/refresh-stock"
import { MADE_IN_ERPNEXT } from "../books/by-hand"
import { isCanceled, keyOf } from "../books/wanted"
import { readSupplyFor } from "../items"
import { isManual, itemCodeOf, paymentsOf, readOrder, type ShopOrder } from "../read-order"
import { type Documents, isSubmitted } from "./read-documents"
import { type Arrival, findArrivals, planReceipts, type ReturnableLine, type ReturnedRow } from "./take-back-plan"
import { applyReceipt } from "./take-back-receipt"
import { recountReturns } from "./take-back-returns"

function returnedRows({ deliveries, invoices }: Documents): ReturnedRow[] {
  return [...deliveries, ...invoices.filter((each) => each.update_stock)]
    .filter((each) => each.is_return && isSubmitted(each))
    .sort((a, b) => a.creation.localeCompare(b.creation))
    .flatMap(({ name: document, medusa_event_id, rows }) =>
      rows.map(({ item_code, warehouse, units }) => ({
        ...{ document, warehouse, item_code: keyOf(item_code) },
        ...{ units: Math.abs(units), isOwn: Boolean(medusa_event_id) },
      })),
    )
}

function returnableLines({ items }: ShopOrder): ReturnableLine[] {
  return items.map((line) => {
    const { fulfilled_quantity, return_requested_quantity, return_received_quantity, return_dismissed_quantity } =
      line.detail
    const back = return_received_quantity + return_dismissed_quantity
    const free = fulfilled_quantity - return_requested_quantity - back
    return { id: line.id, item_code: keyOf(itemCodeOf(line)), back, free }
  })
}

/** Drops a receipt of the connector's that a crash left open. Says whether the merchant has a change open. */
async function isBeingChanged(container: MedusaContainer, order_id: string): Promise<boolean> {
  const orders = container.resolve(Modules.ORDER)
  const [change] = await orders.listOrderChanges({
    order_id,
    status: [OrderChangeStatus.PENDING, OrderChangeStatus.REQUESTED],
  })
  if (!change) return false
  if (!("created_by" in change) || change.created_by !== MADE_IN_ERPNEXT) return true
  await orders.deleteOrderChanges([change.id])
  return false
}

function mustWait(arrivals: Arrival[], reason: string, advice: string): ErpnextError {
  const documents = distinct(arrivals.map(({ document }) => document)).join(", ")
  return new ErpnextError(`The return ${documents} is not received in Medusa yet, because ${reason}.`, {
    advice,
    transient: true,
  })
}

async function receiveMissing(connector: Connector, order_id: string, rows: ReturnedRow[]): Promise<void> {
  const { container } = connector
  const isBusy = await isBeingChanged(container, order_id)
  const order = await readOrder(container, order_id)
  if (!order) return
  const lines = returnableLines(order)
  const arrivals = findArrivals(rows, lines).filter(({ item_code }) =>
    lines.some((line) => line.item_code === item_code),
  )
  if (isBusy && !arrivals.length) return
  if (isBusy)
    throw mustWait(
      arrivals,
      "a change to the order is open",
      "Confirm or cancel that change on the order's page. The return then follows by itself.",
    )
  const receipts = planReceipts(arrivals, lines, await recountReturns(container, order_id))
  if (!receipts.length) return
  if (paymentsOf(order).some((payment) => !isManual(payment) && !payment.canceled_at && !payment.captures.length))
    throw mustWait(
      arrivals,
      "that would release the card's hold",
      "Capture the payment on the order's page. The return then follows by itself.",
    )

  const { find } = await readSupplyFor(connector, order.items.map(itemCodeOf))
  const isDamaged = ({ item_code, warehouse }: Arrival): boolean => {
    const recipe = find(item_code)?.recipe
    return Boolean(warehouse && recipe?.parts.length && !recipe.warehouses.has(warehouse))
  }
  for (const receipt of receipts) await applyReceipt(container, { order_id, isDamaged }, receipt)
  await recountReturns(container, order_id)
  await refreshStockOfOrder(container, order_id)
}

/** Receives in Medusa what staff have taken back in ERPNext. The caller holds the order's lock. */
export async function takeBack(connector: Connector, order: ShopOrder, documents: Documents | null): Promise<void> {
  const rows = documents ? returnedRows(documents) : []
  if (!connector.settings.take_returns || isCanceled(order) || rows.every((row) => row.isOwn)) return
  await connector.container
    .resolve(Modules.LOCKING)
    .execute(returnLockKey(order.id), () => receiveMissing(connector, order.id, rows), { timeout: 30, expire: 20 })
}
