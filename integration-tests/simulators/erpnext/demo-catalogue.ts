import shopPictures from "../../../src/onboarding/sample-shop/rendered-pictures.json"
import guidePictures from "../../../src/onboarding/samples/rendered-pictures.json"
import type { Site } from "./core/site"
import { moveStock } from "./doctypes/stock"
import { type Listing, listItem, listTemplate } from "./listing"

const GROUPS = { "Café Supplies": "All Item Groups", Service: "Café Supplies", Interior: "Café Supplies" }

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

/** A café supplier's range, with a template, an offer, a sold-out item, a backorder, a draft and an unpriced item. */
export function addDemoCatalogue(site: Site): void {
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
}

/** The sample shop opens in the United States, so the demo sells in dollars, which its books in euros need a rate for. */
export function fillDemoSite(site: Site): void {
  site.update("Price List", "Standard Selling", { currency: "USD" })
  site.insert("Currency Exchange", { date: site.today(), from_currency: "USD", to_currency: "EUR", exchange_rate: 0.9 })
  addDemoCatalogue(site)
}
