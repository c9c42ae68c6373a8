import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { dequal } from "dequal"
import { announceOccasion } from "../../../mail/occasions"
import { named } from "../../client/fields"
import { clearFailures, READING, recordFailure } from "../../failures"
import { linksOf, openConnector } from "../../resolve"
import { refreshStock } from "../../stock/refresh-stock"
import { queueKeys, TASKS } from "../../tasks"
import { chargedFor, wantedLines } from "../books/wanted"
import { salesOrdersOf } from "../export/send-sales-order"
import { currentOf, dropLatecomers, findVersions } from "../once"
import { aboutOrder, recordOrderFailure } from "../problems"
import { itemCodeOf, type ShopOrder } from "../read-order"
import { linkOf } from "../with-order"
import { balanceOf } from "./balance"
import { capturePaid } from "./capture-payments"
import { computeState, deliveriesOf } from "./compute-state"
import { findDisagreement } from "./find-disagreement"
import { fulfill } from "./fulfill"
import { offerRefund } from "./offer-refund"
import { readDocuments } from "./read-documents"
import { takeBack } from "./take-back"

/** Reads the order's documents, stores its state and acts on it. The caller holds the order's lock. */
async function readAndApply(container: MedusaContainer, order: ShopOrder): Promise<void> {
  const [connector, link] = await Promise.all([openConnector(container), linkOf(container, order)])
  const { client } = connector
  const mark = salesOrdersOf(order.id)
  const current = currentOf(await dropLatecomers(client, mark.doctype, await findVersions(client, mark)))
  const submitted = current?.docstatus === 1
  if (submitted && current.medusa_export_key) {
    await client.update(mark.doctype, current.name, { medusa_export_key: null }, named)
  }
  const documents = current && (await readDocuments(client, order))
  const state =
    documents &&
    computeState(documents, {
      amount: order.credit_line_total + (link.booked?.allowance ?? 0),
      total: chargedFor(order, wantedLines(order)),
    })
  const read = {
    id: order.id,
    sales_order: current?.name ?? null,
    state,
    read_at: new Date(),
    submitted_at: link.submitted_at ?? (submitted ? new Date() : null),
  }
  // The merchant has submitted a draft that was held back, so its payments can follow.
  if (submitted && link.state?.docstatus === 0) await queueKeys(container, TASKS.SEND_ORDER, [order.id])
  await linksOf(container).updateErpnextOrderLinks(read)

  let latest = order
  try {
    if (documents && state && submitted && order.status !== "canceled") {
      await capturePaid(container, order, state, balanceOf(documents).refunded)
      latest = await fulfill(container, order, deliveriesOf(documents))
      // What the merchant had packed in Medusa gets no shipment from a Delivery Note, and so no event.
      for (const { id, shipped_at, delivered_at } of state.delivery_status === "delivered" ? order.fulfillments : [])
        if (!shipped_at && !delivered_at) await announceOccasion(container, order.id, `shipped:${id}`)
    }
  } finally {
    const codes = order.items.flatMap((line) => itemCodeOf(line) ?? [])
    if (latest !== order || !dequal(state, link.state)) await refreshStock(container, codes)
  }

  if (!dequal(state, link.state))
    await container.resolve(Modules.EVENT_BUS).emit({ name: "erpnext.order_state.changed", data: { id: order.id } })

  await takeBack(connector, order, documents)
  await offerRefund(connector, latest, documents)

  const disagreement = findDisagreement(latest, { ...link, ...read }, state)
  if (!disagreement) return clearFailures(container, READING, order.id)
  await recordFailure(container, {
    ...aboutOrder(order, read),
    ...disagreement,
    kind: READING,
    key: order.id,
    severity: "warning",
  })
}

/** A failure is recorded, not thrown. */
export function pullOrder(container: MedusaContainer, order: ShopOrder): Promise<void> {
  return readAndApply(container, order).catch((error) => recordOrderFailure(container, READING, order, error))
}
