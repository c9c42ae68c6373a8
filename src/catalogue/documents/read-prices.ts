import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys } from "../../helpers/lists"
import type { SourceProduct } from "./read-products"

/** What a guest in the region pays today, by price set. */
export type RegionPrices = { regionId: string; amounts: Map<string, number> }

/** For one region, or else for all. */
export async function readPrices(
  container: MedusaContainer,
  products: SourceProduct[],
  regionId?: string,
): Promise<RegionPrices[]> {
  const regions = await container
    .resolve(Modules.REGION)
    .listRegions({ ...(regionId && { id: regionId }) }, { select: ["id", "currency_code"], order: { id: "ASC" } })
  const setIds = distinct(products.flatMap(({ variants }) => variants.map(({ price_set_id }) => price_set_id)))
  const all: RegionPrices[] = []
  for (const { id: region_id, currency_code } of regions) {
    const prices = await forKeys(setIds, (id) =>
      container.resolve(Modules.PRICING).calculatePrices({ id }, { context: { region_id, currency_code } }),
    )
    const priced = prices.filter(({ calculated_amount }) => calculated_amount !== null)
    all.push({ regionId: region_id, amounts: new Map(priced.map((set) => [set.id, Number(set.calculated_amount)])) })
  }
  return all
}

/** The price that its card shows. Zero is a price. */
export function lowestPrice({ variants }: SourceProduct, { amounts }: RegionPrices): number | undefined {
  const known = variants.flatMap(({ price_set_id }) => amounts.get(price_set_id ?? "") ?? [])
  return known.length ? Math.min(...known) : undefined
}
