import type { SampleProduct } from "../samples/catalogue"

// The plugin package leaves this folder out.

export const CATEGORIES = {
  tableware: { name: "Tableware", description: "Stoneware for slow breakfasts and long dinners." },
  decor: { name: "Decor", description: "Light, scent and a place for fresh stems." },
  textiles: { name: "Textiles", description: "Washed linen and soft wool for the sofa and the bed." },
}

export const COLLECTIONS = { "best-seller": "Best Seller", "new-arrivals": "New Arrivals" }

type ShopProduct = SampleProduct & { category: keyof typeof CATEGORIES; collection: keyof typeof COLLECTIONS }

export const SHOP_PRODUCTS: ShopProduct[] = [
  {
    handle: "stoneware-mug",
    title: "Stoneware Mug",
    subtitle: "Speckled glaze, bare clay foot",
    description:
      "A generous mug with a handle that fits three fingers. Thick walls keep coffee warm, and the glaze stops short of the foot to show the clay beneath. Holds 350 ml. Safe in the dishwasher and the microwave.",
    material: "Glazed stoneware",
    weight: 380,
    subject: "mug",
    look: { option: "Color", values: { Sage: "sage", Clay: "clay", Cream: "cream" } },
    price: 24,
    category: "tableware",
    collection: "best-seller",
  },
  {
    handle: "pleated-table-lamp",
    title: "Pleated Table Lamp",
    subtitle: "Warm light for a bedside or a desk",
    description:
      "A round ceramic base under a pleated linen shade that softens the light without dimming it. Stands 42 cm tall, with a brass neck and a 2 m fabric cord. A warm LED bulb is in the box.",
    material: "Ceramic, linen and brass",
    weight: 1900,
    subject: "lamp",
    look: { option: "Color", values: { Sage: "sage", Clay: "clay" } },
    price: 128,
    category: "decor",
    collection: "best-seller",
  },
  {
    handle: "ribbed-vase",
    title: "Ribbed Vase",
    subtitle: "Made for a few good stems",
    description:
      "The narrow neck holds three branches as well as a full bunch, and the weighted base keeps tall ones upright. Matte outside, glazed and watertight inside. Small is 18 cm tall and large is 28 cm.",
    material: "Stoneware",
    weight: 900,
    subject: "vase",
    look: { option: "Color", values: { Clay: "clay", Ink: "ink" } },
    price: { Small: 38, Large: 56 },
    sold_out: "Ink / Large",
    category: "decor",
    collection: "best-seller",
  },
  {
    handle: "striped-linen-cushion",
    title: "Striped Linen Cushion",
    subtitle: "Washed until soft",
    description:
      "Heavy linen with woven stripes, a piped edge and a hidden zip. It comes with a plump feather pad, and the cover gets softer with every wash at 40 °C.",
    material: "Linen, feather filling",
    weight: 850,
    subject: "cushion",
    look: { option: "Color", values: { Ochre: "ochre", Sage: "sage" } },
    price: { "45 cm": 48, "60 cm": 64 },
    category: "textiles",
    collection: "best-seller",
  },
  {
    handle: "cane-handle-teapot",
    title: "Cane Handle Teapot",
    subtitle: "Four cups, no drips",
    description:
      "A full-bellied pot that gives loose leaves room to open. The wrapped cane handle stays cool, and a steel strainer lifts out when the tea is ready. Holds 1 litre. Wash by hand.",
    material: "Stoneware, cane and oak",
    weight: 820,
    subject: "teapot",
    look: { option: "Color", values: { Ink: "ink", Cream: "cream" } },
    price: 68,
    category: "tableware",
    collection: "new-arrivals",
  },
  {
    handle: "amber-jar-candle",
    title: "Amber Jar Candle",
    subtitle: "Fifty quiet hours",
    description:
      "Soy wax and a cotton wick in an amber glass with an oak lid. Fig Leaf is green and fresh; Cedar is dry and a little smoky. When the wax is gone, the jar is good for pencils or cuttings.",
    material: "Soy wax, glass and oak",
    weight: 520,
    subject: "candle",
    look: { option: "Scent", values: { "Fig Leaf": "sage", Cedar: "clay" } },
    price: 32,
    category: "decor",
    collection: "new-arrivals",
  },
  {
    handle: "fluted-serving-bowl",
    title: "Fluted Serving Bowl",
    subtitle: "For salad, pasta or a week of lemons",
    description:
      "Wide and deep, with fine flutes outside and a smooth cream glaze inside. It goes from a warm oven to the table and then into the dishwasher. Medium serves two and large serves six.",
    material: "Glazed stoneware",
    weight: 1200,
    subject: "bowl",
    look: { option: "Color", values: { Clay: "clay", Sage: "sage" } },
    price: { Medium: 42, Large: 58 },
    category: "tableware",
    collection: "new-arrivals",
  },
  {
    handle: "checked-wool-throw",
    title: "Checked Wool Throw",
    subtitle: "Light to carry, warm to sit under",
    description:
      "Brushed lambswool in a soft check, finished with a twisted fringe. At 130 by 180 cm it covers two on the sofa or the foot of a double bed. Air it often and wash it rarely, on a wool cycle.",
    material: "Lambswool",
    weight: 1100,
    subject: "blanket",
    look: { option: "Color", values: { Ink: "ink", Clay: "clay" } },
    price: 96,
    category: "textiles",
    collection: "new-arrivals",
  },
]
