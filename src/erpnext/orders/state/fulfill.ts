import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import {
  createOrderFulfillmentWorkflow,
  createOrderShipmentWorkflow,
  updateFulfillmentWorkflow,
} from "@medusajs/medusa/core-flows"
import { itemCodeOf, readOrder, type ShopItem, type ShopOrder } from "../read-order"
import type { Delivery } from "./compute-state"
import { planFulfillments, type PlannedFulfillment } from "./plan-fulfillments"

type Fulfillment = ShopOrder["fulfillments"][number]
type Label = { tracking_number: string; tracking_url: string; label_url: string }

export const sourceOf = (fulfillment: Fulfillment): string | null =>
  (!fulfillment.canceled_at && (fulfillment.metadata?.erpnext_document as string | undefined)) || null

const labelsOf = (delivery?: Delivery): Label[] =>
  delivery?.lr_no ? [{ tracking_number: delivery.lr_no, tracking_url: "", label_url: "" }] : []

const profileOf = (line: ShopItem): string | undefined => line.variant?.product?.shipping_profile?.id

/** The goods have left already, so a manual option is preferred to one whose carrier would sell a second label. */
async function chooseOption(container: MedusaContainer, order: ShopOrder, line: ShopItem): Promise<string> {
  const profile = line.requires_shipping && profileOf(line)
  const options = await container
    .resolve(Modules.FULFILLMENT)
    .listShippingOptions(profile ? { shipping_profile_id: profile } : {})
  const chosen = order.shipping_methods.map((method) => method.shipping_option_id)
  const rank = ({ id, provider_id }: (typeof options)[number]): number =>
    Number(provider_id.startsWith("manual")) * 2 + Number(chosen.includes(id))
  const [best] = options.sort((a, b) => rank(b) - rank(a))
  if (best) return best.id
  throw new MedusaError(MedusaError.Types.NOT_ALLOWED, `No shipping option can ship “${line.title}”.`)
}

async function create(
  container: MedusaContainer,
  order: ShopOrder,
  { delivery, items }: PlannedFulfillment,
): Promise<void> {
  const lineOf = (id: string): ShopItem => order.items.find((line) => line.id === id)!
  // Medusa wants one fulfillment for each shipping profile.
  const groups = Map.groupBy(items, ({ id }) => lineOf(id).requires_shipping && profileOf(lineOf(id)))
  for (const group of groups.values()) {
    const line_item_id = group.map(({ id }) => id)
    const [reservation] = await container.resolve(Modules.INVENTORY).listReservationItems({ line_item_id })
    await createOrderFulfillmentWorkflow(container).run({
      input: {
        order_id: order.id,
        items: group,
        location_id: reservation?.location_id,
        shipping_option_id: await chooseOption(container, order, lineOf(group[0].id)),
        metadata: { erpnext_document: delivery.name },
      },
    })
  }
}

/** Makes a shipped fulfillment of each delivery. Answers with the order as it then is. */
export async function fulfill(container: MedusaContainer, order: ShopOrder, all: Delivery[]): Promise<ShopOrder> {
  const deliveries = all.filter(({ is_return }) => !is_return)
  const sourceFor = (each: Fulfillment): Delivery | undefined => deliveries.find(({ name }) => name === sourceOf(each))
  const lines = order.items.map((line) => ({
    ...line,
    item_code: itemCodeOf(line),
    fulfilled: line.detail.fulfilled_quantity,
  }))
  // Medusa cannot take back a shipment, so that of a cancelled document passes to the one that replaces it.
  const orphans = order.fulfillments.filter((each) => sourceOf(each) && !sourceFor(each))
  let changed = false

  for (const planned of planFulfillments(lines, deliveries)) {
    const { delivery, items } = planned
    const isNew = !delivery.medusa_event_id && !order.fulfillments.some((each) => sourceFor(each) === delivery)
    const orphan = isNew && orphans.shift()
    if (orphan) {
      const input = { id: orphan.id, metadata: { erpnext_document: delivery.name }, labels: labelsOf(delivery) }
      await updateFulfillmentWorkflow(container).run({ input })
    }
    if (items.length) await create(container, order, planned)
    changed ||= Boolean(orphan) || items.length > 0
  }

  const fresh = (changed && (await readOrder(container, order.id))) || order
  for (const each of fresh.fulfillments.filter((each) => sourceFor(each) && !each.shipped_at)) {
    // A bundle has an entry for each of its inventory items, and Medusa works out the line's quantity from the first.
    const items = [...Map.groupBy(each.items, (item) => item.line_item_id)].map(([id, [{ quantity }]]) => ({
      id,
      quantity,
    }))
    await createOrderShipmentWorkflow(container).run({
      input: { order_id: order.id, fulfillment_id: each.id, items, labels: labelsOf(sourceFor(each)) },
    })
  }
  return fresh
}
