import { type Choices, fromErpnext } from "./source"

const sellingLists = fromErpnext("Price List", [
  ["selling", "=", 1],
  ["enabled", "=", 1],
])

export const PRICE_CHOICES: Choices = {
  price_list: { list: sellingLists },
}
