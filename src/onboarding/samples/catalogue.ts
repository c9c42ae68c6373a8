export type Tone = "cream" | "sage" | "clay" | "ink" | "ochre"
export type Subject = "mug" | "teapot" | "bowl" | "vase" | "planter" | "lamp" | "candle" | "cushion" | "blanket"

/** Prices are in US dollars; `localPrice` scales them to other currencies. */
export type SampleProduct = {
  handle: string
  title: string
  subtitle: string
  description: string
  material: string
  weight: number
  subject: Subject
  /** The option that changes the picture, with the tone that each of its values is drawn in. */
  look: { option: string; values: Record<string, Tone> }
  /** One price, or a price for each size. */
  price: number | Record<string, number>
  sold_out?: string
  /** The handles of its groups, which only the sample shop's products have. */
  category?: string
  collection?: string
}

/** What "Create a sample product" in the guide makes. It is not part of the sample shop. */
export const GUIDE_PRODUCT: SampleProduct = {
  handle: "arch-planter",
  title: "Arch Planter",
  subtitle: "With a saucer to match",
  description:
    "Porous earthenware that lets roots breathe, with a drainage hole and a glazed saucer that keeps the sill dry. Fits a 14 cm nursery pot. The plant is not included.",
  material: "Earthenware",
  weight: 950,
  subject: "planter",
  look: { option: "Color", values: { Clay: "clay", Ink: "ink" } },
  price: 34,
}
