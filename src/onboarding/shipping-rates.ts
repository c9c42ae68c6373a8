/** Starting rates in US dollars; `localPrice` scales them to other currencies. */
export const SHIPPING_RATES = {
  standard: {
    name: "Standard Shipping",
    label: "Standard",
    description: "Arrives in 3 to 5 business days.",
    price: 8,
    free_from: 75,
  },
  express: {
    name: "Express Shipping",
    label: "Express",
    description: "Arrives in 1 to 2 business days.",
    price: 18,
    free_from: null,
  },
}

export type RateCode = keyof typeof SHIPPING_RATES
