import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { choicesOf } from "@/components/product/choices"
import { Gallery } from "@/components/product/gallery"
import { ProductFacts } from "@/components/product/product-facts"
import { PurchaseForm } from "@/components/product/purchase-form"
import { Breadcrumbs } from "@/components/ui/breadcrumbs"
import { Page } from "@/components/ui/page"
import { PageNodes } from "@/layout-system/page-nodes"
import { findProduct, pictureOf, type Product } from "@/lib/data/products"
import { collectionPath, decodeSegment } from "@/lib/links"
import { pageMetadata } from "@/lib/metadata"
import { getMarket, shopHref } from "@/lib/visit"

type Props = { params: Promise<{ handle: string }>; searchParams: Promise<{ variant?: string }> }

async function productAt({ params }: Props): Promise<Product> {
  return (await findProduct(await getMarket(), decodeSegment((await params).handle))) ?? notFound()
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const product = await productAt(props)
  return pageMetadata({ title: product.title, description: product.description, image: pictureOf(product) })
}

export default async function ProductPage(props: Props): Promise<ReactNode> {
  const [product, { variant }, cartHref] = await Promise.all([productAt(props), props.searchParams, shopHref("/cart")])
  const { collection } = product
  const { options, offers } = choicesOf(product)
  const first = offers.find(({ id }) => id === variant) ?? offers.find(({ buyable }) => buyable) ?? offers.at(0)
  const trail = collection ? [{ label: collection.title, href: collectionPath(collection.handle) }] : []
  return (
    <>
      <Page>
        <div className="mx-auto max-w-6xl">
          <Breadcrumbs trail={trail} />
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
    </>
  )
}
