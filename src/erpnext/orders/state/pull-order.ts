import { dequal } from "dequal"
import type { OrderLink } from "../../../modules/erpnext-order/service"
import { named } from "../../client/fields"
import { clearFailures, recordFailure } from "../../failures"
import { refreshStock } from "../../stock/refresh-stock"
import { salesOrdersOf } from "../export/send-sales-order"
import { currentOf, dropLatecomers, findVersions } from "../once"
import { aboutOrder, mayPass, nextStep, READING } from "../problems"
import { itemCodeOf, type ShopOrder } from "../read-order"
import { linksOf, type Sync } from "../resolve"
import { computeState, deliveriesOf } from "./compute-state"
import { findDisagreement } from "./find-disagreement"
import { fulfill } from "./fulfill"
import { readDocuments } from "./read-documents"
import { settle } from "./settle"

/** Reads the order's documents, stores its state and acts on it. The caller holds the order's lock. */
async function readAndApply(sync: Sync, order: ShopOrder, link: OrderLink): Promise<void> {
  const { client, container } = sync
  const mark = salesOrdersOf(order.id)
  const current = currentOf(await dropLatecomers(client, mark.doctype, await findVersions(client, mark)))
  const submitted = current?.docstatus === 1
  if (submitted && current.medusa_export_key) {
    await client.update(mark.doctype, current.name, { medusa_export_key: null }, named)
  }
  const documents = current && (await readDocuments(client, current.name))
  const state = documents && computeState(documents)
  const read = {
    id: order.id,
    sales_order: current?.name ?? null,
    state,
    read_at: new Date(),
    submitted_at: link.submitted_at ?? (submitted ? new Date() : null),
    // The merchant has submitted a draft that was held back, so its payments can follow.
    ...(submitted && link.state?.docstatus === 0 && { due_at: new Date(0) }),
  }
  await linksOf(container).updateErpnextOrderLinks(read)

  let latest = order
  try {
    if (documents && state && submitted && order.status !== "canceled") {
      await settle(container, order, state)
      latest = await fulfill(container, order, deliveriesOf(documents))
    }
  } finally {
    const codes = order.items.flatMap((line) => itemCodeOf(line) ?? [])
    if (latest !== order || !dequal(state, link.state)) await refreshStock(container, codes)
  }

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
export async function pullOrder(sync: Sync, order: ShopOrder, link: OrderLink): Promise<void> {
  try {
    await readAndApply(sync, order, link)
  } catch (error) {
    const failure = { kind: READING, key: order.id, error, advice: nextStep(error), retry: mayPass(error) }
    await recordFailure(sync.container, { ...aboutOrder(order, link), ...failure })
  }
}
