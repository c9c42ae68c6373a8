import { roundMoney } from "@helpers/money"
import type { HttpTypes } from "@medusajs/types"
import { localizeHref, productPath, type Visit } from "../links"
import { amountOf, orderable } from "../offers"
import { storefrontUrl } from "../settings"

type Variant = HttpTypes.StoreProductVariant

/** With `<` escaped, no text can end the script element or open a comment in it. */
export function toJsonLd(data: object): string {
  return JSON.stringify({ "@context": "https://schema.org", ...data }).replaceAll("<", "\\u003c")
}

const absolute = (address: string): string => new URL(address, storefrontUrl()).href

const pageUrl = (href: string, visit: Visit): string =>
  absolute(localizeHref(href, { ...visit, previewToken: undefined }))

function availabilityOf(variant: Variant): string {
  if (orderable(variant) === 0) return "OutOfStock"
  return variant.manage_inventory && (variant.inventory_quantity ?? 0) <= 0 ? "BackOrder" : "InStock"
}

function gtinOf({ ean, upc, barcode }: Variant): string | undefined {
  return [ean, upc, barcode].find((code): code is string => /^(?:\d{8}|\d{12,14})$/.test(code ?? ""))
}

export function productData(product: HttpTypes.StoreProduct, pictures: string[], visit: Visit): object {
  const { title, description, handle, metadata } = product
  const variants = product.variants ?? []
  const url = pageUrl(productPath(handle), visit)
  const codesOf = (variant: Variant): object => ({ sku: variant.sku ?? undefined, gtin: gtinOf(variant) })
  const offers = variants.flatMap((variant) => {
    const [amount, currency] = [amountOf(variant), variant.calculated_price?.currency_code]
    if (amount === undefined || !currency) return []
    return {
      "@type": "Offer",
      ...(variants.length > 1
        ? { name: variant.title, url: `${url}?variant=${variant.id}`, ...codesOf(variant) }
        : { url }),
      price: roundMoney(amount, currency),
      priceCurrency: currency.toUpperCase(),
      availability: `https://schema.org/${availabilityOf(variant)}`,
    }
  })
  return {
    ...{ "@type": "Product", name: title, description: description || undefined, url, image: pictures.map(absolute) },
    ...(variants.length === 1 && codesOf(variants[0])),
    ...(typeof metadata?.brand_name === "string" &&
      metadata.brand_name && { brand: { "@type": "Brand", name: metadata.brand_name } }),
    ...(offers.length > 0 && { offers }),
  }
}

export function breadcrumbData(trail: { label: string; href: string }[], current: string, visit: Visit): object {
  const itemListElement = [...trail, { label: current, href: visit.path }].map(({ label, href }, index) => ({
    "@type": "ListItem",
    position: index + 1,
    name: label,
    item: pageUrl(href, visit),
  }))
  return { "@type": "BreadcrumbList", itemListElement }
}

export function shopData(name: string, logo: string | undefined): object {
  const url = absolute("/")
  return {
    "@graph": [
      { "@type": "OnlineStore", name, url, logo: logo && absolute(logo) },
      { "@type": "WebSite", name, url },
    ],
  }
}
