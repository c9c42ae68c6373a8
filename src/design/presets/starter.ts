import type { Design } from "../types"

/** What the shop shows until a design is published. */
export const starterDesign: Design = {
  layout: [
    { Header: { config: { sticky: true } } },
    { CartMismatchBanner: {} },
    { FreeShippingPriceNudge: { config: { variant: "popup" } } },
    { PropsChildren: {} },
    { Footer: {} },
  ],
  pages: { Home: [{ Hero: {} }, { VtFeaturedProducts: {} }] },
}
