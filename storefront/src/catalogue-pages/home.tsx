import { flatten, type LayoutNode } from "@design/prepare-nodes"
import { JsonLd } from "@/components/ui/json-ld"
import { loadLayoutConfig, loadPageConfig, loadTheme } from "@/layout-system/configloader"
import { firstHero, PageNodes } from "@/layout-system/page-nodes"
import { shopName } from "@/lib/data/shop"
import { resizedUrl } from "@/lib/images"
import { pageMetadata } from "@/lib/metadata"
import { shopData } from "@/lib/seo/structured-data"
import type { CataloguePage } from "./types"

export async function homePage(): Promise<CataloguePage> {
  const [name, nodes, layout, { branding }] = await Promise.all([
    shopName(),
    loadPageConfig("Home"),
    loadLayoutConfig(),
    loadTheme(),
  ])
  const hero = firstHero(nodes)?.config
  const brand = flatten(layout).find((node): node is LayoutNode<"VtBrand"> => node.key === "VtBrand")
  return {
    metadata: await pageMetadata({ description: hero?.subtitle, image: branding.socialImage || hero?.image }),
    content: (
      <>
        <PageNodes page="Home" heading={<h1 className="sr-only">{name}</h1>} />
        <JsonLd data={shopData(name, await resizedUrl(brand?.config.logo || branding.favicon, 640))} />
      </>
    ),
  }
}
