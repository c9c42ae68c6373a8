import type { CreateProductWorkflowInputDTO } from "@medusajs/framework/types"
import { localPrice } from "../local-price"
import type { SampleProduct } from "./catalogue"
import { pictureOf, picturesOf } from "./pictures"

export const SAMPLE_METADATA = { sample: true }

type Variant = NonNullable<CreateProductWorkflowInputDTO["variants"]>[number]
type Selling = { currency_codes: string[]; manage_inventory: boolean; suffix: string }

function variantsOf(sample: SampleProduct, selling: Selling): Variant[] {
  const sizes: [string | undefined, number][] =
    typeof sample.price === "number" ? [[undefined, sample.price]] : Object.entries(sample.price)
  return Object.entries(sample.look.values)
    .flatMap(([look, tone]) => sizes.map(([size, price]) => ({ look, tone, size, price })))
    .map(({ look, tone, size, price }, rank) => {
      const title = size ? `${look} / ${size}` : look
      return {
        title,
        sku: `sample ${sample.subject} ${title}${selling.suffix}`.toUpperCase().replace(/\W+/g, "-"),
        options: { [sample.look.option]: look, ...(size && { Size: size }) },
        thumbnail: pictureOf(sample, tone).url,
        variant_rank: rank,
        manage_inventory: selling.manage_inventory,
        metadata: SAMPLE_METADATA,
        prices: selling.currency_codes.map((code) => ({ currency_code: code, amount: localPrice(price, code) })),
      }
    })
}

/** `suffix` sets the handle and SKUs apart when a merchant's own product has taken them. */
export function toProductInput(sample: SampleProduct, selling: Selling): CreateProductWorkflowInputDTO {
  const { title, subtitle, description, material, weight, look, price } = sample
  const images = picturesOf(sample).map(({ url }) => ({ url }))
  return {
    handle: sample.handle + selling.suffix,
    title,
    subtitle,
    description,
    material,
    weight,
    status: "published",
    thumbnail: images[0].url,
    images,
    metadata: SAMPLE_METADATA,
    options: [
      { title: look.option, values: Object.keys(look.values) },
      ...(typeof price === "number" ? [] : [{ title: "Size", values: Object.keys(price) }]),
    ],
    variants: variantsOf(sample, selling),
  }
}
