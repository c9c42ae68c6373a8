import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MathBN } from "@medusajs/framework/utils"
import type { Priced } from "../rounding/lines"

/** A promotion and what it takes off a cart. */
export type Applied = { id: string; code: string; amount: BigNumberInput }

type Lines = { items?: Priced[]; shipping_methods?: Priced[] }

/** From the adjustments, which outlive a promotion that is deleted. */
export function appliedTo({ items = [], shipping_methods = [] }: Lines): Applied[] {
  const applied = new Map<string, Applied>()
  for (const { promotion_id: id, code, amount } of [...items, ...shipping_methods].flatMap(
    (line) => line.adjustments ?? [],
  ))
    if (id && code) applied.set(id, { id, code, amount: MathBN.add(applied.get(id)?.amount ?? 0, amount) })
  return [...applied.values()]
}

/** Cheaper than reading the whole cart. */
export async function readApplied(container: MedusaContainer, id: string): Promise<Applied[]> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "cart",
    fields: ["items.adjustments.*", "shipping_methods.adjustments.*"],
    filters: { id },
  })
  return appliedTo((data.at(0) ?? {}) as Lines)
}
