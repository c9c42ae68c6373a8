import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { readRows } from "../../read-rows"
import type { ProductPlan } from "../plan/product-plan"
import type { ShopProduct } from "../plan/types"

async function readProduct(container: MedusaContainer, id: string): Promise<Pick<ShopProduct, "options" | "variants">> {
  const fields = [
    "options.id",
    "options.title",
    "options.values.id",
    "options.values.value",
    "variants.id",
    "variants.options.value",
    "variants.options.option_id",
  ]
  return (await readRows<ShopProduct>(container, "product", fields, ["id", [id]]))[0]
}

/** Gives the product the options and values that its variants are about to use. */
export async function widenOptions(
  container: MedusaContainer,
  { task: { wanted }, match }: ProductPlan,
): Promise<void> {
  if (!wanted.options.length) return
  const products = container.resolve(Modules.PRODUCT)
  const product_id = match.product!.id
  const { options, variants } = await readProduct(container, product_id)
  const option_ids: string[] = []
  for (const { title, values } of wanted.options) {
    const option = options.find((one) => one.title === title)
    option_ids.push(option?.id ?? (await products.createProductOptions({ title, values, is_exclusive: true })).id)
    const add = values.filter((value) => !option?.values.some((one) => one.value === value)).map((value) => ({ value }))
    if (option && add.length)
      await products.updateProductOptionValuesOnProduct({ product_id, product_option_id: option.id, add })
  }
  if (options.length === option_ids.length && options.every(({ id }) => option_ids.includes(id))) return

  // Medusa takes an option away only in the write that also moves the variants off it.
  const optionsOf = new Map(wanted.variants.map((variant) => [match.variants.get(variant.sku)?.id, variant.options]))
  await products.updateProducts(product_id, {
    option_ids,
    variants: variants.map(({ id }) => ({ id, options: optionsOf.get(id) })),
  })
}

/** Takes away the values that no variant has any more, so that the storefront does not offer them. */
export async function trimOptions(container: MedusaContainer, { match }: ProductPlan): Promise<void> {
  const product_id = match.product!.id
  const { options, variants } = await readProduct(container, product_id)
  const used = variants.flatMap((variant) => variant.options)
  const updates = options.map(({ id, values }) => ({
    product_id,
    product_option_id: id,
    remove: values
      .filter(({ value }) => !used.some((one) => one.option_id === id && one.value === value))
      .map((one) => one.id),
  }))
  if (variants.length) await container.resolve(Modules.PRODUCT).updateProductOptionValuesOnProduct(updates)
}
