import { distinct } from "@helpers/lists"
import { choicesOf } from "@/components/product/choices"
import { Gallery } from "@/components/product/gallery"
import { ProductFacts } from "@/components/product/product-facts"
import { PurchaseForm } from "@/components/product/purchase-form"
import { Breadcrumbs } from "@/components/ui/breadcrumbs"
import { JsonLd } from "@/components/ui/json-ld"
import { Page } from "@/components/ui/page"
import { PageNodes } from "@/layout-system/page-nodes"
import { findProductToShow, pictureOf } from "@/lib/data/products"
import { resizedUrl } from "@/lib/images"
import { collectionPath } from "@/lib/links"
import { pageMetadata } from "@/lib/metadata"
import { productData } from "@/lib/seo/structured-data"
import { getMarket, getVisit, shopHref } from "@/lib/visit"
import { movedOrMissing } from "./moved"
import type { CataloguePage } from "./types"

export async function productPage(handle: string): Promise<CataloguePage> {
  const [market, visit, cartHref] = await Promise.all([getMarket(), getVisit(), shopHref("/cart")])
  const product = (await findProductToShow(market, handle)) ?? (await movedOrMissing("product", handle))
  const variant = new URLSearchParams(visit.search).get("variant")
  const sources = distinct([pictureOf(product), ...(product.images ?? []).map(({ url }) => url)])
  const pictures = distinct(await Promise.all(sources.map((source) => resizedUrl(source, 1200))))
  const { collection } = product
  const { options, offers } = choicesOf(product)
  const first = offers.find(({ id }) => id === variant) ?? offers.find(({ buyable }) => buyable) ?? offers.at(0)
  const trail = collection ? [{ label: collection.title, href: collectionPath(collection.handle) }] : []
  const content = (
    <>
      <Page>
        <div className="mx-auto max-w-6xl">
          <Breadcrumbs trail={trail} current={product.title} />
          <div className="grid grid-cols-1 gap-8 md:grid-cols-2 lg:gap-16">
            <Gallery product={product} variantId={first?.id} />
            <div className="flex flex-col gap-6 self-start md:sticky md:top-32">
              <div>
                <h1 className="text-3xl tracking-tight md:text-4xl">{product.title}</h1>
                {product.subtitle && <p className="text-shop-muted mt-2">{product.subtitle}</p>}
              </div>
              <PurchaseForm
                handle={product.handle}
                options={options}
                offers={offers}
                first={first}
                cartHref={cartHref}
              />
              <ProductFacts product={product} />
            </div>
          </div>
        </div>
      </Page>
      <PageNodes page="Product" />
      <JsonLd data={productData(product, pictures, visit)} />
    </>
  )
  const { title, description } = product
  return { metadata: await pageMetadata({ title, description, image: pictureOf(product) }), content }
}
