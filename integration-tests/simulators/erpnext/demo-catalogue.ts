import shopPictures from "../../../src/onboarding/sample-shop/rendered-pictures.json"
import guidePictures from "../../../src/onboarding/samples/rendered-pictures.json"
import type { Site } from "./core/site"
import { COMPANY, moveStock } from "./doctypes/stock"
import { type Listing, listItem, listTemplate } from "./listing"

const GROUPS = {
  "Café Supplies": "All Item Groups",
  Service: "Café Supplies",
  Interior: "Café Supplies",
  Pantry: "Café Supplies",
}

type Entry = [title: string, group: string, picture: string, text: string, specifications: Record<string, string>]

const ENTRIES: Record<string, Entry> = {
  "CUP-BAR": [
    "Barista Mug",
    "Service",
    "mug-clay",
    "Thick walls that hold the heat, and a foot that stacks.",
    { Material: "Stoneware", Care: "Dishwasher safe" },
  ],
  "POT-900": [
    "Tearoom Pot, 900 ml",
    "Service",
    "teapot-cream",
    "Pours four cups without a drip. The lid stays on when it is tipped.",
    { Volume: "900 ml", Strainer: "Built in" },
  ],
  "BWL-18": [
    "Breakfast Bowl, 18 cm",
    "Service",
    "bowl-sage",
    "Wide enough for granola, deep enough for soup.",
    { Diameter: "18 cm", Material: "Stoneware" },
  ],
  "BWL-24": [
    "Salad Bowl, 24 cm",
    "Service",
    "bowl-clay",
    "For the counter display, or a table of four.",
    { Diameter: "24 cm" },
  ],
  "SET-TEA": [
    "Tearoom Set",
    "Service",
    "teapot-ink",
    "A pot and four cream mugs, packed together.",
    { Contains: "1 pot, 4 mugs" },
  ],
  "TEA-100": [
    "House Tea, 100 g",
    "Pantry",
    "mug-sage",
    "A malty black blend that takes milk well.",
    { Origin: "Assam" },
  ],
  "CND-TBL": [
    "Table Candle",
    "Interior",
    "candle-clay",
    "Unscented, so that it does not compete with the coffee.",
    { "Burn time": "40 hours", Wax: "Rapeseed" },
  ],
  "VAS-20": [
    "Counter Vase, 20 cm",
    "Interior",
    "vase-ink",
    "A heavy base that survives a busy counter.",
    { Height: "20 cm" },
  ],
  "PLT-16": [
    "Window Planter, 16 cm",
    "Interior",
    "planter-ink",
    "Glazed inside, so that it leaves no ring on the sill.",
    { Diameter: "16 cm" },
  ],
  "LMP-TBL": [
    "Corner Table Lamp",
    "Interior",
    "lamp-clay",
    "A warm light for the seats away from the window.",
    { Socket: "E27", Cable: "2 m" },
  ],
  "CSH-BEN": [
    "Bench Cushion",
    "Interior",
    "cushion-sage",
    "Firm filling, and a cover that comes off for washing.",
    { Size: "45 × 45 cm", Cover: "Linen" },
  ],
  "BLK-TER": [
    "Terrace Blanket",
    "Interior",
    "blanket-clay",
    "Keeps the outside tables full in October.",
    { Size: "130 × 170 cm", Material: "Wool" },
  ],
}

function describe(code: string, ranking = 0): Listing {
  const [item_name, item_group, picture, text, specifications] = ENTRIES[code]
  return {
    item: { item_name, item_group, brand: "Example Works", country_of_origin: "Portugal" },
    website: {
      ranking,
      website_image: `/files/${picture}.jpg`,
      short_description: text,
      web_long_description: `<p>${text}</p><ul><li>Made for daily use in cafés</li><li>Kept in the range for years</li></ul>`,
      website_specifications: Object.entries(specifications).map(([label, description]) => ({ label, description })),
    },
  }
}

const GLAZES = ["Clay", "Cream", "Sage"]

export function addDemoPictures(site: Site): void {
  const names = [
    ...Object.values(ENTRIES).map((entry) => entry[2]),
    ...GLAZES.map((glaze) => `mug-${glaze.toLowerCase()}`),
  ]
  const pictures: Record<string, string> = { ...shopPictures, ...guidePictures }
  for (const name of names) site.files.set(`/files/${name}.jpg`, Buffer.from(pictures[`${name}.jpg`], "base64"))
}

/** A café supplier's range, with a template, a bundle, batches, a reduced tax rate, an offer, a sold-out item, a backorder, a draft and an unpriced item. */
export function addDemoCatalogue(site: Site, item_tax_template = "7 % - ET"): void {
  site.insert("Brand", { brand: "Example Works" })
  for (const [item_group_name, parent_item_group] of Object.entries(GROUPS)) {
    site.insert("Item Group", { item_group_name, parent_item_group, is_group: item_group_name === "Café Supplies" })
  }
  const mugs = GLAZES.flatMap((Glaze) =>
    [250, 350].map((ml) => {
      const website = { website_image: `/files/mug-${Glaze.toLowerCase()}.jpg` }
      return [
        `CUP-BAR-${Glaze.toUpperCase()}-${ml}`,
        { values: { Glaze, Size: `${ml} ml` }, price: ml === 250 ? 12.5 : 14.5, stock: 48, website },
      ]
    }),
  )
  listTemplate(site, "CUP-BAR", Object.fromEntries(mugs), describe("CUP-BAR", 100))

  const offers: [code: string, price: number | undefined, stock: number, website?: object][] = [
    ["POT-900", 39, 80],
    ["BWL-18", 16, 120],
    ["CND-TBL", 7.5, 300],
    ["BLK-TER", 59, 0, { on_backorder: 1 }],
    ["CSH-BEN", 32, 26],
    ["VAS-20", 28, 0],
    ["PLT-16", 22, 14],
    ["BWL-24", undefined, 9],
    ["LMP-TBL", 89, 6, { published: 0 }],
  ]
  offers.forEach(([code, price, stock, more], index) => {
    const { item, website } = describe(code, 90 - 10 * index)
    listItem(site, code, { price, stock, item, website: { ...website, ...more } })
  })
  moveStock(site, "POT-900", { reserved: 29 })
  const dates = { valid_from: site.today(-2), valid_upto: site.today(12) }
  site.insert("Item Price", { item_code: "CND-TBL", price_list: "Standard Selling", price_list_rate: 4.6, ...dates })

  site.update("Item Group", "Pantry", { taxes: [{ item_tax_template }] })
  const [set, tea] = [describe("SET-TEA"), describe("TEA-100")]
  listItem(site, "SET-TEA", { ...set, price: 79, item: { ...set.item, is_stock_item: 0 } })
  const items = [
    { item_code: "POT-900", qty: 1 },
    { item_code: "CUP-BAR-CREAM-250", qty: 4 },
  ]
  site.insert("Product Bundle", { new_item_code: "SET-TEA", items })
  listItem(site, "TEA-100", { ...tea, price: 8, item: { ...tea.item, has_batch_no: 1 } })
  for (const [batch_id, days, actual] of [
    ["TEA-OLD", -30, 7],
    ["TEA-NEW", 700, 30],
  ] as const) {
    site.insert("Batch", { batch_id, item: "TEA-100", expiry_date: site.today(days) })
    moveStock(site, "TEA-100", { actual, batch_no: batch_id })
  }
}

export const SALES_TAX = { account: "Sales Tax 8% - ET", rate: 8 }

/** Moves the company to the United States, with a lower rate for food. Answers with that rate's template. */
function addSalesTax(site: Site): string {
  const [usual, food] = [SALES_TAX.rate, 2].map(
    (tax_rate) =>
      site.insert("Account", { account_name: `Sales Tax ${tax_rate}%`, account_type: "Tax", tax_rate }).name,
  )
  site.update("Company", COMPANY, { country: "United States" })
  for (const { name } of site.find("Sales Taxes and Charges Template"))
    site.remove("Sales Taxes and Charges Template", name)
  const taxes = [usual, food].map((account_head) => ({
    charge_type: "On Net Total",
    account_head,
    description: account_head,
  }))
  site.insert("Sales Taxes and Charges Template", { title: "Sales Tax", is_default: 1, taxes })
  return site.insert("Item Tax Template", { title: "Food", company: COMPANY, taxes: [{ tax_type: food, tax_rate: 2 }] })
    .name
}

/** The sample shop opens in the United States, so the demo sells in dollars, which its books in euros need a rate for. */
export function fillDemoSite(site: Site): void {
  site.update("Price List", "Standard Selling", { currency: "USD" })
  site.insert("Currency Exchange", { date: site.today(), from_currency: "USD", to_currency: "EUR", exchange_rate: 0.9 })
  addDemoCatalogue(site, addSalesTax(site))
}
