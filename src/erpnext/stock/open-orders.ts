import type { MedusaContainer, ReservationItemDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys } from "../../helpers/lists"
import { queueOf } from "../../queue/queue"
import { NOTICE, orderOfFailure, SENDING } from "../failures"
import { readRows } from "../read-rows"
import { erpnextOf } from "../resolve"
import { TASKS } from "../tasks"
import { readInventoryLinks } from "./kit-links"

export type OrderLine = {
  id: string
  order_id: string
  variant_id: string | null
  item_code: string | null
  ordered: number
  fulfilled: number
  returned: number
}

type Order = {
  id: string
  status: string
  items: {
    id: string
    variant_id: string | null
    variant_sku: string | null
    variant?: { sku: string | null } | null
    detail: Record<(typeof COUNTS)[number], unknown>
  }[]
}

const COUNTS = ["quantity", "fulfilled_quantity", "return_received_quantity", "return_dismissed_quantity"] as const
const LINE_FIELDS = ["id", "variant_id", "variant_sku", "variant.sku", ...COUNTS.map((count) => `detail.${count}`)]

/** The orders' lines as they are after any edit. Those of a cancelled order ask for nothing. */
export async function readOrderLines(container: MedusaContainer, orderIds: string[]): Promise<OrderLine[]> {
  const fields = ["id", "status", ...LINE_FIELDS.map((field) => `items.${field}`)]
  const orders = await readRows<Order>(container, "order", fields, ["id", orderIds])
  return orders.flatMap(({ id: order_id, status, items }) =>
    items.map(({ id, variant_id, variant, variant_sku, detail }) => ({
      ...{ id, order_id, variant_id, item_code: variant?.sku ?? variant_sku },
      ordered: status === "canceled" ? 0 : Number(detail.quantity),
      fulfilled: Number(detail.fulfilled_quantity),
      returned: Number(detail.return_received_quantity) + Number(detail.return_dismissed_quantity),
    })),
  )
}

export async function ordersOfLines(container: MedusaContainer, lineIds: string[]): Promise<string[]> {
  const rows = await readRows<{ order_id: string }>(container, "order_item", ["order_id"], ["item_id", lineIds])
  return distinct(rows.map((row) => row.order_id))
}

/** The orders that are still to be sent, or that have an edit, a return or an exchange which the merchant is still to book. */
export async function ordersBehind(container: MedusaContainer): Promise<Set<string>> {
  const [due, failures] = await Promise.all([
    queueOf(container).store.list(TASKS.SEND_ORDER, { state: "due" }),
    erpnextOf(container).listErpnextFailures({ kind: [SENDING, NOTICE] }, { select: ["key"] }),
  ])
  const withStock = failures.filter(({ key }) => !key.includes(":") || key.includes(":ordch_"))
  return new Set([...due.map(({ key }) => key), ...withStock.map(orderOfFailure)])
}

/** What Medusa reserves at the location for the variants with these SKUs, and for their parts. */
export async function readReservations(
  container: MedusaContainer,
  skus: string[],
  location_id: string,
): Promise<ReservationItemDTO[]> {
  const variants = await forKeys(skus, (sku) =>
    container.resolve(Modules.PRODUCT).listProductVariants({ sku }, { select: ["id"] }),
  )
  const links = await readInventoryLinks(
    container,
    variants.map(({ id }) => id),
  )
  return forKeys(distinct(links.map((link) => link.inventory_item_id)), (inventory_item_id) =>
    container.resolve(Modules.INVENTORY).listReservationItems({ inventory_item_id, location_id }),
  )
}
