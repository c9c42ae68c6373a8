import { isJsonObject } from "@design/types"
import type { ReactNode } from "react"
import { countryName } from "@/lib/countries"
import type { Product } from "@/lib/data/products"
import { Disclosure } from "../ui/disclosure"

/** Medusa's own attributes, then any `metadata.specifications: [{label, description}]`. */
function factsOf({ material, type, origin_country, weight, metadata }: Product): string[][] {
  const specifications: unknown[] = Array.isArray(metadata?.specifications) ? metadata.specifications : []
  const facts = [
    ["Brand", metadata?.brand_name],
    ["Type", type?.value],
    ["Material", material],
    ["Country of origin", origin_country && countryName(origin_country)],
    ["Weight", weight && `${weight} g`],
    ...specifications.filter(isJsonObject).map(({ label, description }) => [label, description]),
  ]
  return facts.filter((fact): fact is string[] => fact.every((part) => typeof part === "string" && part !== ""))
}

export function ProductFacts({ product }: { product: Product }): ReactNode {
  const facts = factsOf(product)
  return (
    <div>
      {product.description && (
        <Disclosure title="Description" open>
          <p className="leading-relaxed whitespace-pre-line">{product.description}</p>
        </Disclosure>
      )}
      {facts.length > 0 && (
        <Disclosure title="Details">
          <dl className="space-y-2 text-sm">
            {facts.map(([label, value], index) => (
              <div key={index} className="grid grid-cols-[2fr_3fr] gap-4">
                <dt>{label}</dt>
                <dd className="text-shop-text">{value}</dd>
              </div>
            ))}
          </dl>
        </Disclosure>
      )}
    </div>
  )
}
