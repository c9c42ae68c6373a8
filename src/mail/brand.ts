import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { flatten, prepareNodes } from "../design/prepare-nodes"
import { starterDesign } from "../design/presets/starter"
import { resolveTheme, type Theme } from "../design/theme"
import type { Design } from "../design/types"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { STOREFRONT_DESIGN_MODULE } from "../modules/storefront-design"
import { imageAddress, mailLinks } from "./links"

export type Brand = {
  name: string
  url: string
  logo: { url: string; height: number; withName: boolean } | null
  theme: Theme
}

async function liveDesign(container: MedusaContainer): Promise<Design> {
  if (!configuredOptions().features.storefrontDesign) return starterDesign
  const version = await container.resolve(STOREFRONT_DESIGN_MODULE).findLiveVersion()
  return version ? JSON.parse(version.document) : starterDesign
}

/** The shop as its live design's header and theme show it. */
export async function readBrand(container: MedusaContainer): Promise<Brand> {
  const [store] = await container.resolve(Modules.STORE).listStores({}, { select: ["name"], take: 1 })
  const design = await liveDesign(container)
  const brands = flatten(prepareNodes(design, "layout")).flatMap((node) => (node.key === "VtBrand" ? node.config : []))
  const brand = brands.find(({ logo }) => logo) ?? brands.at(0)
  const logo = imageAddress(brand?.logo)
  return {
    name: brand?.name || store?.name || "Shop",
    url: mailLinks(container).storefrontUrl,
    logo: brand && logo ? { url: logo, height: brand.logoHeight, withName: brand.nameBesideLogo } : null,
    theme: resolveTheme(design.theme),
  }
}
