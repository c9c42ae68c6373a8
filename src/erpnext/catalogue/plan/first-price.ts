/** ISO 4217's code for no currency. Nothing can be sold in it, and the sync removes such a price once it is linked. */
export const NO_CURRENCY = "xxx"

export type FirstPrice = { id: string; amount: number; currency_code: string }

export function firstPriceId(variantId: string): string {
  return `price_${variantId.replace(/^variant_/, "")}`
}

/**
 * Medusa makes a variant's price set and links it in two writes. The set's first price is named after the variant, so
 * that a set which a crash left unlinked can be found again.
 */
export function firstPrice(variantId: string, base?: Omit<FirstPrice, "id">): FirstPrice {
  return { id: firstPriceId(variantId), ...(base ?? { amount: 0, currency_code: NO_CURRENCY }) }
}
