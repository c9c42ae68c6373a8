import type { OrderUnits } from "../helpers/order-status"
import type { PlacedLine } from "./read-placed-order"

export function unitsOf(line: PlacedLine, quantity: number): OrderUnits {
  return { id: line.id, title: line.product_title ?? line.title, variant_title: line.variant_title, quantity }
}
