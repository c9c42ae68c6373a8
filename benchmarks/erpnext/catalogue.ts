import type { Site } from "../../integration-tests/simulators/erpnext/core/site"
import { moveStock } from "../../integration-tests/simulators/erpnext/doctypes/stock"
import { listItem } from "../../integration-tests/simulators/erpnext/listing"

const GROUPS = 20

export type Article = { code: string; title: string; text: string; price: number; specifications: object[] }

/** The same article for every way of importing it. */
export function article(index: number): Article {
  return {
    code: `ART-${String(index).padStart(6, "0")}`,
    title: `Article ${index}`,
    text: `Article ${index} is made to last, and comes in a box that can be used again. Wipe it with a damp cloth.`,
    price: 5 + (index % 9500) / 100,
    specifications: [
      { label: "Material", description: "Steel" },
      { label: "Length", description: `${10 + (index % 90)} cm` },
    ],
  }
}

/** Every item has a price and stock. Every twentieth also has a dated price, in one of three windows. */
export function fillSite(site: Site, count: number): void {
  site.insert("Brand", { brand: "Example Works" })
  for (let group = 0; group < GROUPS; group++) site.insert("Item Group", { item_group_name: `Group ${group}` })
  for (let index = 0; index < count; index++) {
    const { code, title, text, price, specifications } = article(index)
    listItem(site, code, {
      price,
      item: {
        item_name: title,
        item_group: `Group ${index % GROUPS}`,
        brand: "Example Works",
        country_of_origin: "Germany",
      },
      website: { web_long_description: `<p>${text}</p>`, ranking: index % 100, website_specifications: specifications },
    })
    moveStock(site, code, { actual: 80, reserved: index % 30 })
    if (index % 20) continue
    const dates = { valid_from: site.today(-1), valid_upto: site.today(5 + (index % 3)) }
    site.insert("Item Price", { item_code: code, price_list: "Standard Selling", price_list_rate: 4, ...dates })
  }
}
