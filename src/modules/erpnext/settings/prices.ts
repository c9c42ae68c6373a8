import { name } from "./fields"

export const priceSettings = {
  price_list: name.default("Standard Selling"),
}
