import { formatMoney } from "../../helpers/money"

// Stripe's own lists, which differ from ISO 4217: https://docs.stripe.com/currencies
const WITHOUT_DECIMALS = "bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf".split(" ")
const THREE_DECIMALS = "bhd jod kwd omr tnd".split(" ")

/**
 * Medusa's provider and Stripe do not agree on the unit of these, so a charge could be ten or a hundred times off.
 * Stripe's page gives UGX both with no decimals and with two.
 */
const UNSAFE = ["ugx", "iqd"]

function unitsOf(currency: string): number {
  return WITHOUT_DECIMALS.includes(currency) ? 1 : THREE_DECIMALS.includes(currency) ? 1000 : 100
}

export const isCardCurrency = (currency: string): boolean => !UNSAFE.includes(currency)

/** The smallest step that Stripe can charge or refund, in major units. */
export const stepOf = (currency: string): number => (currency === "isk" || unitsOf(currency) === 1 ? 1 : 0.01)

export const toStripeAmount = (amount: number, currency: string): number => Math.round(amount * unitsOf(currency))

export const fromStripeAmount = (amount: number, currency: string): number => amount / unitsOf(currency)

export const formatStripeAmount = (amount: number, currency: string): string =>
  formatMoney(fromStripeAmount(amount, currency), currency)

/** Why Stripe cannot move exactly this amount. Medusa's provider would round it up without a word. */
export function amountRefusal(amount: number, currency: string): string | undefined {
  if (!isCardCurrency(currency)) return `Cards cannot be used in ${currency.toUpperCase()}.`
  const step = stepOf(currency)
  if (Math.abs(amount / step - Math.round(amount / step)) < 1e-4) return undefined
  return `Cards take only multiples of ${formatMoney(step, currency)}, and ${formatMoney(amount, currency)} is not one.`
}
