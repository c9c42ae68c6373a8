import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import { readRows } from "../../read-rows"
import { erpnextOf } from "../../resolve"
import { handlesFor } from "../plan/handles"
import type { Shop, ShopProduct, Task } from "../plan/types"
import { readBarcodeHolders } from "./shop-barcodes"

const PRODUCT_FIELDS = [
  ...["id", "title", "description", "status", "origin_country", "collection_id", "discountable", "thumbnail"],
  ...["weight", "hs_code", "external_id", "metadata", "images.id", "images.url", "images.rank", "categories.id"],
  ...["sales_channels.id", "shipping_profile.id"],
  ...["options.id", "options.title", "options.values.id", "options.values.value"],
  ...["id", "sku", "title", "thumbnail", "allow_backorder", "manage_inventory"].map((field) => `variants.${field}`),
  ...["weight", "hs_code", "barcode", "ean", "upc", "metadata"].map((field) => `variants.${field}`),
  ...["variants.options.option_id", "variants.options.value"],
]

/** What Medusa has that the tasks could become, or collide with. */
export async function readShop(container: MedusaContainer, tasks: Task[]): Promise<Shop> {
  const productModule = container.resolve(Modules.PRODUCT)
  const skus = tasks.flatMap(({ wanted }) => wanted.variants.map((variant) => variant.sku))
  const handles = distinct(tasks.flatMap(({ wanted }) => handlesFor(wanted.title, wanted.item_code, wanted.listing)))
  const [withSku, withHandle] = await Promise.all([
    forKeys(skus, (sku) => productModule.listProductVariants({ sku }, { select: ["id", "sku", "product_id"] })),
    productModule.listProducts({ handle: handles }, { select: ["id", "handle", "external_id"] }),
  ])
  const listings = new Set(tasks.map(({ wanted }) => wanted.listing))
  const ownProducts = withHandle.filter((product) => listings.has(product.external_id ?? ""))
  const productIds = distinct([
    ...tasks.map(({ mainLink }) => mainLink?.product_id),
    ...withSku.map((variant) => variant.product_id),
    ...ownProducts.map((product) => product.id),
  ])
  const [products, links, barcodeHolders] = await Promise.all([
    readRows<ShopProduct>(container, "product", PRODUCT_FIELDS, ["id", productIds]),
    forKeys(productIds, (product_id) => erpnextOf(container).listErpnextItemLinks({ product_id })),
    readBarcodeHolders(container, tasks),
  ])
  return {
    products: indexBy(products, (product) => product.id),
    productOfListing: new Map(ownProducts.map((product) => [product.external_id, product.id])),
    variantOfSku: indexBy(withSku, (variant) => variant.sku),
    linksOfProduct: Map.groupBy(links, (link) => link.product_id),
    barcodeHolders,
    handles: new Set(withHandle.map((product) => product.handle)),
  }
}
