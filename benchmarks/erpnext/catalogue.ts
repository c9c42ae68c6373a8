import { randomBytes } from "node:crypto"
import type { Site } from "../../integration-tests/simulators/erpnext/core/site"
import { moveStock } from "../../integration-tests/simulators/erpnext/doctypes/stock"
import { type Listing, listItem, listTemplate } from "../../integration-tests/simulators/erpnext/listing"

const GROUPS = 20
const SIZES = ["XS", "S", "M", "L", "XL"]
const PICTURE_BYTES = 30_000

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

function listingOf(index: number, website_image?: string): Listing {
  const { title, text, price, specifications } = article(index)
  return {
    price,
    item: {
      item_name: title,
      item_group: `Group ${index % GROUPS}`,
      brand: "Example Works",
      country_of_origin: "Germany",
    },
    website: {
      ...{ web_long_description: `<p>${text}</p>`, ranking: index % 100, website_specifications: specifications },
      ...(website_image && { website_image }),
    },
  }
}

function addGroups(site: Site): void {
  site.insert("Brand", { brand: "Example Works" })
  for (let group = 0; group < GROUPS; group++) site.insert("Item Group", { item_group_name: `Group ${group}` })
}

/** Every twentieth item also has a dated price, in one of three windows. */
function addStockAndOffer(site: Site, index: number): void {
  const { code } = article(index)
  moveStock(site, code, { actual: 80, reserved: index % 30 })
  if (index % 20) return
  const dates = { valid_from: site.today(-1), valid_upto: site.today(5 + (index % 3)) }
  site.insert("Item Price", { item_code: code, price_list: "Standard Selling", price_list_rate: 4, ...dates })
}

/** Every item has a price and stock. */
export function fillSite(site: Site, count: number): void {
  addGroups(site)
  for (let index = 0; index < count; index++) {
    listItem(site, article(index).code, listingOf(index))
    addStockAndOffer(site, index)
  }
}

/** The same items, but half are a template's five sizes, and each item and template has a picture of its own. */
export function fillSiteWithVariants(site: Site, count: number): { products: number; pictures: number } {
  function pictured(index: number, name = article(index).code): Listing {
    site.files.set(`/files/${name}.jpg`, Buffer.concat([Buffer.from("ffd8ff", "hex"), randomBytes(PICTURE_BYTES)]))
    return listingOf(index, `/files/${name}.jpg`)
  }
  addGroups(site)
  const templates = Math.floor(count / 2 / SIZES.length)
  for (let template = 0; template < templates; template++) {
    const first = template * SIZES.length
    const variants = SIZES.map((Size, n) => [article(first + n).code, { ...pictured(first + n), values: { Size } }])
    listTemplate(site, `MODEL-${template}`, Object.fromEntries(variants), pictured(first, `MODEL-${template}`))
  }
  for (let index = templates * SIZES.length; index < count; index++)
    listItem(site, article(index).code, pictured(index))
  for (let index = 0; index < count; index++) addStockAndOffer(site, index)
  return { products: count - templates * (SIZES.length - 1), pictures: count + templates }
}
