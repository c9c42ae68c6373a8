import type { DeliveryState, OrderUnits, Parcel, Tracking } from "../helpers/order-status"
import type { PlacedLine, PlacedOrder } from "./read-placed-order"
import { unitsOf } from "./units"

type Fulfillment = PlacedOrder["fulfillments"][number]

/** A kit has an entry for each of its inventory items, counted in those. */
function contentsOf({ items }: Fulfillment, lines: PlacedLine[]): OrderUnits[] {
  return lines.flatMap((line) => {
    const entry = items.find(({ line_item_id }) => line_item_id === line.id)
    const part = line.variant?.inventory_items.find((each) => each.inventory_item_id === entry?.inventory_item_id)
    return entry ? [unitsOf(line, entry.quantity / (part?.required_quantity || 1))] : []
  })
}

/** Medusa's admin stores "#" for a tracking address that was left empty, and takes any text for one. */
function trackingOf({ labels }: Fulfillment): Tracking[] {
  return labels.flatMap(({ tracking_number, tracking_url }) => {
    const link = URL.parse(tracking_url?.trim().replace(/^www\./i, "https://$&") ?? "")
    const url = link && ["http:", "https:"].includes(link.protocol) ? link.href : null
    const number = tracking_number?.trim() ?? ""
    return number || url ? [{ number, url, carrier: null }] : []
  })
}

export function parcelsOf(order: PlacedOrder, pickupOptionIds: string[]): Parcel[] {
  return order.fulfillments
    .filter((each) => each.requires_shipping && !each.canceled_at)
    .sort((a, b) => a.created_at.localeCompare(b.created_at))
    .map((each) => {
      const { id, created_at, shipped_at, delivered_at } = each
      const tracking = trackingOf(each)
      // ERPNext's Delivery Note arrives as a shipment, also for goods that were handed over the counter.
      const isPickup = pickupOptionIds.includes(each.shipping_option_id ?? "") && !tracking.length
      const atCounter = delivered_at || shipped_at ? "picked_up" : "ready_for_pickup"
      const state = isPickup ? atCounter : delivered_at ? "delivered" : shipped_at ? "shipped" : "packed"
      return {
        id,
        state,
        since: delivered_at ?? shipped_at ?? created_at,
        items: contentsOf(each, order.items),
        tracking,
      }
    })
}

/** Goods can be marked as delivered without having been shipped, so Medusa's two counts overlap only in part. */
export function unitsOut(line: PlacedLine, parcels: Parcel[]): number {
  const inParcels = parcels
    .filter(({ state }) => state !== "packed" && state !== "ready_for_pickup")
    .flatMap(({ items }) => items)
    .reduce((total, { id, quantity }) => total + (id === line.id ? quantity : 0), 0)
  return Math.min(line.quantity, Math.max(inParcels, line.detail.shipped_quantity, line.detail.delivered_quantity))
}

export const unitsBack = ({ detail }: PlacedLine): number =>
  detail.return_received_quantity + detail.return_dismissed_quantity

export function deliveryStateOf(order: PlacedOrder, parcels: Parcel[]): DeliveryState {
  const goods = order.items.filter((line) => line.requires_shipping && line.quantity > 0)
  if (order.status === "canceled") return "canceled"
  if (!goods.length) return "none"
  if (goods.every((line) => unitsBack(line) >= line.quantity)) return "returned"
  if (parcels.some(({ state }) => state === "ready_for_pickup")) return "ready_for_pickup"
  if (goods.every((line) => unitsOut(line, parcels) === 0)) return "preparing"
  const isCollected = parcels.length > 0 && parcels.every(({ state }) => state === "picked_up")
  if (goods.some((line) => unitsOut(line, parcels) < line.quantity)) return isCollected ? "preparing" : "partly_shipped"
  if (isCollected) return "picked_up"
  return goods.every((line) => line.detail.delivered_quantity >= line.quantity) ? "delivered" : "shipped"
}
