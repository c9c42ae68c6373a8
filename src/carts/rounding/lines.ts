import type { BigNumberInput } from "@medusajs/framework/types"

/** The code and provider of the tax lines that round a line's tax. */
export const ROUNDING = "rounding"
/** Also marks the adjustment that rounds a price, because an order's next version keeps no provider. */
export const ROUNDING_DESCRIPTION = "Rounding"

export type TaxLine = { id: string; rate: BigNumberInput; provider_id?: string | null; tax_rate_id?: string | null }

export type Adjustment = {
  id?: string
  amount: BigNumberInput
  code?: string | null
  description?: string | null
  promotion_id?: string | null
  is_tax_inclusive?: boolean
}

/** An item or a shipping method, of a cart or an order. */
export type Priced = {
  id: string
  is_tax_inclusive?: boolean
  tax_lines?: TaxLine[]
  adjustments?: Adjustment[]
}

export const isRoundingTax = ({ provider_id }: Pick<TaxLine, "provider_id">): boolean => provider_id === ROUNDING

export const isRoundingAdjustment = ({ code, description }: Adjustment): boolean =>
  !code && description === ROUNDING_DESCRIPTION

export function roundingTaxLines(
  rates: number[],
): { code: string; provider_id: string; description: string; rate: number }[] {
  return rates.map((rate) => ({ code: ROUNDING, provider_id: ROUNDING, description: ROUNDING_DESCRIPTION, rate }))
}
